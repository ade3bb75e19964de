"""JSON Schemas of the job, the layout and the result."""

from typing import Any

from pydantic.json_schema import GenerateJsonSchema

from selector.schema.job import Job
from selector.schema.layout import Layout
from selector.schema.pattern import FootPattern
from selector.schema.result import Result
from selector.units.quantity import Quantity


class ForEditors(GenerateJsonSchema):
    def encode_default(self, dft: Any) -> Any:
        """An editor types the default in, so it needs its unit."""
        return dft.text if isinstance(dft, Quantity) else super().encode_default(dft)

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False  # "X Mm" tells nobody more than x_mm does


def json_schema(kind: str) -> dict[str, Any]:
    if kind == "result":
        schema = Result.model_json_schema(mode="serialization", schema_generator=ForEditors)
    elif kind == "layout":
        schema = Layout.model_json_schema(schema_generator=ForEditors)
    else:
        schema = Job.model_json_schema(schema_generator=ForEditors)
        schema["description"] = "One machine to be isolated. Every quantity carries its unit, like 6 in."
        keys = schema["$defs"]["Machine"]["properties"]
        keys["center_of_gravity"] = keys["centre_of_gravity"]
        schema["$defs"]["FootPattern"] = FootPattern.model_json_schema(schema_generator=ForEditors)
        del schema["$defs"]["FootPattern"]["required"]  # what a pattern leaves out is assumed
        listed = schema["properties"]["supports"]
        del listed["default"]
        schema["properties"]["supports"] = {"anyOf": [listed, {"$ref": "#/$defs/FootPattern"}]}
    return {"$schema": GenerateJsonSchema.schema_dialect, **schema}
