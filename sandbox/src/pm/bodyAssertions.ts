import type Ajv from "ajv";
import type { Sandbox } from "../core/sandbox";
import { type Answer, isResponse } from "./message";
import { check, responseOf, shown } from "./verdict";

type Equality = (one: unknown, other: unknown) => boolean;

export function addBodyAssertions(sandbox: Sandbox, { Assertion, util }: Chai.ChaiStatic): void {
  const eql = Reflect.get(util, "eql") as Equality;
  const hasBody = (assertion: Chai.AssertionStatic) =>
    check(assertion, responseOf(assertion).text() !== "", "have a body");
  const isJson = (assertion: Chai.AssertionStatic) => {
    const response = responseOf(assertion);
    check(assertion, jsonOf(response) !== undefined, "have a JSON body", shown(response.text()));
  };
  const equalsJson = (assertion: Chai.AssertionStatic, expected: unknown) => {
    const response = responseOf(assertion);
    check(assertion, eql(jsonOf(response), expected), `have the JSON body ${shown(expected)}`, shown(response.text()));
  };
  Assertion.addProperty("withBody", function () {
    hasBody(this);
  });
  Assertion.addProperty("json", function () {
    isJson(this);
  });
  Assertion.addMethod("body", function (expected: unknown) {
    const text = responseOf(this).text();
    if (expected === undefined) {
      hasBody(this);
    } else if (expected instanceof RegExp) {
      check(this, expected.test(text), `have a body that matches ${expected}`, shown(text));
    } else if (typeof expected === "object") {
      equalsJson(this, expected);
    } else {
      check(this, text === expected, `have the body ${shown(expected)}`, shown(text));
    }
  });
  Assertion.addMethod("jsonBody", function (path: unknown, ...expected: unknown[]) {
    if (path === undefined) {
      isJson(this);
    } else if (typeof path !== "string") {
      equalsJson(this, path);
    } else {
      const value = valueAt(jsonOf(responseOf(this)), path);
      if (expected.length === 0) {
        check(this, value !== undefined, `have '${path}' in its JSON body`);
      } else {
        check(this, eql(value, expected[0]), `have ${shown(expected[0])} at '${path}'`, shown(value));
      }
    }
  });
  Assertion.addMethod("jsonSchema", function (schema: object, options?: object) {
    const data = util.flag(this, "object");
    const faults = schemaFaults(sandbox, schema, isResponse(data) ? data.json() : data, options);
    this.assert(
      faults === "",
      `expected data to satisfy the schema, but ${faults}`,
      "expected data to not satisfy the schema",
      undefined,
    );
  });
}

function jsonOf(response: Answer): unknown {
  try {
    return response.json();
  } catch {
    return undefined;
  }
}

/** A path such as `users[0].name`, or a key that holds such characters itself. */
function valueAt(data: unknown, path: string): unknown {
  const keys = Object.hasOwn(Object(data), path) ? [path] : (path.match(/[^.[\]"']+/g) ?? []);
  return keys.reduce((owner, key) => (Object.hasOwn(Object(owner), key) ? Object(owner)[key] : undefined), data);
}

function schemaFaults(sandbox: Sandbox, schema: object, data: unknown, options?: object): string {
  const Validator = sandbox.load<typeof Ajv>("ajv");
  const ajv = new Validator({ allErrors: true, logger: false, ...options });
  // Generators label schemas with all kinds of drafts, which Ajv would refuse unread.
  const unlabelled = schema?.constructor === Object ? { ...schema, $schema: undefined } : schema;
  return ajv.validate(unlabelled, data) ? "" : ajv.errorsText();
}
