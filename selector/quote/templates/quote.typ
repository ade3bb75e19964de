// Lays out the blocks of selector/quote/blocks.py. All text arrives as strings, which typst never parses.
#let quote = json(bytes(sys.inputs.quote))
#let (ink, grey, rule, pale, accent) = ("#1c2733", "#5d6975", "#c5ccd3", "#f1f4f7", "#17507f").map(rgb)
#let (year, month, day) = quote.date.split("-").map(int)

#set document(
  title: quote.title + ": " + quote.subject,
  author: if quote.company == "" { () } else { quote.company },
  date: datetime(year: year, month: month, day: day),
)
#set text(font: "DejaVu Sans", size: 8.5pt, fill: ink, lang: "en", hyphenate: false, ligatures: false)
#set par(leading: 0.6em, spacing: 1em)
#set block(spacing: 1em)
#set page(
  paper: if quote.letter_paper { "us-letter" } else { "a4" },
  margin: (x: 18mm, top: 16mm, bottom: 19mm),
  footer: if quote.role in ("whole", "footers") { context text(7pt, grey, grid(
    columns: (1fr, auto),
    column-gutter: 2em,
    block(height: 1.2em, clip: true, inset: (top: 0.2em), quote.subject),
    pad(top: 0.2em)[Page #here().page() of #if quote.role == "whole" { counter(page).final().first() } else { quote.pages }],
  )) },
)
#show heading.where(level: 1): it => block(
  above: 2em, below: 0.9em, width: 100%, inset: (bottom: 4pt), stroke: (bottom: 0.7pt + accent), sticky: true,
  text(12pt, accent, it.body),
)
#show heading.where(level: 2): it => block(above: 1.4em, below: 0.8em, sticky: true, text(9.5pt, accent, it.body))
// A name with no spaces must still wrap inside its cell.
#show regex("[^\s]{28,}"): it => it.text.clusters().map(box).join()
// A figure stays on one line with its unit.
#show regex("Ø?([0-9][0-9./]*( [0-9]+/[0-9]+)? × )?[0-9][0-9.,/]*( [0-9]+/[0-9]+)? ((in|mm|Hz|lb|kN|psi|MPa)\\b|%|× P[0-9]+)[.,]?"): box

#let point((lead, body)) = if lead == "" { body } else [#strong(lead) #body]
#let caption(words) = align(center, text(7.5pt, grey, words))
#let picture(drawing, ..size) = image(bytes(drawing.svg), format: "svg", alt: drawing.caption, ..size)

#let draw-table(it, tight) = {
  let tight = tight or it.rows.len() > 12
  let letters = it.columns.clusters()
  let last = it.rows.len() + if it.head.len() > 0 { 1 } else { 0 }
  // A few short columns look best spread evenly.
  let even = letters.len() <= 6 and it.head.len() > 0 and it.rows.flatten().all(cell => cell.len() < 16)
  set text(if tight { 7.3pt } else { 8pt })
  block(breakable: it.rows.len() > 8 or it.rows.flatten().any(cell => cell.len() > 300), table(
    columns: letters.enumerate().map(((x, letter)) => {
      // Text that turns out long must not take all the width.
      let long = letter == "t" and it.rows.any(row => row.at(x).split("\n").any(line => line.len() > 36))
      if letter == "w" or even { 1fr } else if long { 0.7fr } else { auto }
    }),
    align: (x, y) => (if letters.at(x) == "n" { right } else { left })
      + (if y == 0 and it.head.len() > 0 { bottom } else { top }),
    inset: (x: 5pt, y: if tight { 3pt } else { 4.2pt }),
    stroke: (x, y) => if y == last { (top: 0.8pt + ink) } else if y < last { (bottom: 0.4pt + rule) },
    fill: (x, y) => if y == 0 and it.head.len() > 0 { pale },
    ..if it.head.len() > 0 { (table.header(..it.head.map(head => text(0.92em, strong(head)))),) },
    ..it.rows.flatten(),
    ..if it.totals.len() > 0 {
      (table.footer(repeat: false, ..it.totals.slice(0, -1).flatten(), ..it.totals.last().map(strong)),)
    },
  ))
}

#let draw-drawings(it) = if it.yields {
  let drawing = it.drawings.first()
  block(height: 1fr, width: 100%, layout(room => {
    let words = caption(drawing.caption)
    let left = room.height - measure(block(width: room.width, words)).height - 6pt
    let whole = measure(picture(drawing, width: room.width)).height
    let shrunk = picture(drawing, height: calc.max(1pt, calc.min(left, whole)))
    block(height: room.height, width: 100%, align(center + horizon, stack(spacing: 5pt, shrunk, words)))
  }))
} else {
  for row in it.drawings.chunks(int(it.across)) {
    block(breakable: false, grid(
      columns: (1fr,) * int(it.across), column-gutter: 8pt, row-gutter: 4pt,
      ..row.map(drawing => grid.cell(y: 0, align: bottom, picture(drawing, width: 100%))),
      ..row.map(drawing => grid.cell(y: 1, caption(drawing.caption))),
    ))
  }
}

#let draw(it, tight: false) = if it.kind == "heading" {
  heading(level: 2, it.text)
} else if it.kind == "paragraph" {
  par(if it.small { text(7.5pt, grey, it.text) } else { it.text })
} else if it.kind == "points" and it.alert {
  block(width: 100%, fill: rgb("#fdf1dc"), stroke: (left: 2.5pt + rgb("#d98a1f")), inset: 7pt,
    text(8pt, it.points.map(point).join(linebreak())))
} else if it.kind == "points" and it.small {
  text(7pt, it.points.map(each => par(spacing: 0.8em, point(each))).join())
} else if it.kind == "points" {
  list(spacing: 0.9em, ..it.points.map(point))
} else if it.kind == "highlights" {
  block(fill: pale, inset: 9pt, grid(
    columns: it.figures.map(_ => (auto, 1fr)).flatten().slice(0, -1),
    ..it.figures.map(each => stack(
      spacing: 5pt,
      text(7.3pt, grey, each.label),
      text(if it.figures.len() > 4 { 10pt } else { 12pt }, accent, strong(each.value)),
      ..if each.note != "" { (text(7.3pt, grey, each.note),) },
    )).intersperse([]),
  ))
} else if it.kind == "table" {
  draw-table(it, tight)
} else {
  draw-drawings(it)
}

#let fitted(words, size) = text(if words.len() > 70 { 10pt } else { size }, strong(words))
#if quote.role == "footers" { pagebreak() * (quote.pages - 1) }
#if quote.role in ("whole", "first") [
  #if quote.company != "" or quote.address.len() > 0 or quote.logo.len() > 0 {
    block(below: 16pt, grid(
      columns: (1fr, auto),
      column-gutter: 16pt,
      stack(spacing: 7pt, text(accent, fitted(quote.company, 12pt)), text(7.5pt, grey, quote.address.join(" · "))),
      if quote.logo.len() > 0 {
        context {
          let logo = bytes(quote.logo)
          let wide = measure(image(logo, height: 36pt)).width > 140pt
          image(logo, alt: "Logo", ..if wide { (width: 140pt) } else { (height: 36pt) })
        }
      },
    ))
  }
  #grid(
    columns: (3fr, 2fr),
    align: bottom,
    column-gutter: 16pt,
    stack(
      spacing: 8pt,
      text(9pt, grey, quote.title),
      fitted(quote.subject, 16pt),
    ),
    align(right + bottom, grid(
      columns: 2, column-gutter: 8pt, row-gutter: 6pt, align: left + top,
      ..quote.details.map(((label, value)) => (text(grey, label), value)).flatten(),
    )),
  )
  #line(length: 100%, stroke: 1.2pt + accent)
]
#quote.front.map(draw).join()
// A page that a drawing fills is full. A table of any length runs on into what follows.
#if quote.front.any(it => it.kind == "drawings") { pagebreak() }
#for (index, section) in quote.sections.enumerate() {
  if section.one_of != "" {
    pagebreak(weak: true)
    heading(level: 1, section.title)
    set block(spacing: 0.8em)
    set par(spacing: 0.8em)
    text(8pt, section.blocks.map(draw.with(tight: true)).join())
    pagebreak(weak: true)
    continue
  }
  heading(level: 1, section.title)
  for (it, next) in section.blocks.zip(section.blocks.slice(1) + (none,)) {
    // A short table stays with the note or the drawings that belong to it.
    let led = next != none and (next.kind == "drawings" or next.at("small", default: false))
    // Nor does the last section, a single note, get a page to itself.
    led = led or (next == none and index == quote.sections.len() - 2)
    if it.kind == "table" and it.rows.len() <= 8 and led { block(sticky: true, draw(it)) } else { draw(it) }
  }
}
