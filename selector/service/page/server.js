// Calls to the service, with its token where it wants one. Whatever goes wrong with one is a Refused.

import { byId, html } from "./dom.js";
import { store, stored } from "./storage.js";

const TOKEN = "pad-selector-token";
let token = stored("sessionStorage", TOKEN);
let asking = null;

/** `faults` are the server's: {message, key, file, line}. */
export class Refused extends Error {
  constructor(status, faults) {
    super(faults.map((fault) => fault.message).join("; "));
    Object.assign(this, { status, faults });
  }
}

const noAnswer = (status, how = "") => new Refused(status, [{ message: `the server does not answer${how}; nothing is lost, so try again when it is back` }]);

/** For a connection that fails, at its start or in mid-answer. */
const cutOff = (signal) => (error) => {
  throw signal?.aborted ? error : noAnswer(0);
};

/** Whether a token was given. Calls that are refused together share one question. */
function askForToken() {
  asking ??= new Promise((resolve) => {
    const dialog = byId("sign-in");
    byId("token-fault").textContent = token ? "That token is wrong." : "";
    dialog.returnValue = "";
    dialog.onclose = () => {
      asking = null;
      if (dialog.returnValue) store("sessionStorage", TOKEN, (token = byId("token").value.trim()));
      resolve(Boolean(dialog.returnValue));
    };
    dialog.showModal();
    byId("token").select();
  });
  return asking;
}

/** The response to a route under page/. A full queue is waited out, telling `busy`, until `signal` aborts. */
async function call(route, body, { signal, busy } = {}) {
  for (;;) {
    const sent = token;
    const response = await fetch(`page/${route}`, {
      method: body === undefined ? "GET" : "POST",
      body: body instanceof Blob || body instanceof FormData ? body : JSON.stringify(body),
      headers: sent ? { Authorization: `Bearer ${sent}` } : {},
      signal,
    }).catch(cutOff(signal));
    if (response.ok) return response;
    const faults = (await response.json().catch(() => null))?.faults;
    if (!Array.isArray(faults)) throw noAnswer(response.status, ` (error ${response.status})`); // a proxy speaks for it
    if (response.status === 401 && (token !== sent || (await askForToken()))) continue;
    if (response.status !== 503 || !busy) throw new Refused(response.status, faults);
    busy();
    await new Promise((resolve) => setTimeout(resolve, 1000 * (Number(response.headers.get("Retry-After")) || 1)));
  }
}

export const ask = async (route, body, options) => (await call(route, body, options)).json().catch(cutOff(options?.signal));

/** Returns the file's name. */
export async function download(route, body, options) {
  const response = await call(route, body, options);
  const encoded = response.headers.get("Content-Disposition")?.split("UTF-8''")[1];
  if (!encoded) throw noAnswer(response.status);
  const name = decodeURIComponent(encoded);
  const href = URL.createObjectURL(await response.blob().catch(cutOff(options?.signal)));
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  return name;
}
