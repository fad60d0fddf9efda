// Usage: node validate.js SCHEMA FILE...  Prints "valid", or the faults, on one line for each file.
import { readFileSync } from "node:fs";
import Ajv from "ajv";
import { load } from "js-yaml";

const [schema, ...files] = process.argv.slice(2);
const ajv = new Ajv({ allowUnionTypes: true, strictTuples: false, strictNumbers: false });
const validate = ajv.compile(JSON.parse(readFileSync(schema, "utf8")));
for (const file of files) {
  const isValid = validate(load(readFileSync(file, "utf8")));
  console.log(isValid ? "valid" : `${file}: ${ajv.errorsText(validate.errors)}`);
}
