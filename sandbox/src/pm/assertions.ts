import type { Sandbox } from "../core/sandbox";
import { addBodyAssertions } from "./bodyAssertions";
import { isMessage, isResponse } from "./message";
import { check, responseOf } from "./verdict";

const CODES = {
  accepted: 202,
  withoutContent: 204,
  badRequest: 400,
  unauthorized: 401,
  unauthorised: 401,
  forbidden: 403,
  notFound: 404,
  notAcceptable: 406,
  rateLimited: 429,
};

const CLASSES = { info: [1], success: [2], redirection: [3], clientError: [4], serverError: [5], error: [4, 5] };

let isExtended = false;

/** Chai, with Postman's assertions about requests and responses. */
export function extendChai(sandbox: Sandbox): Chai.ChaiStatic {
  const chai = sandbox.load<Chai.ChaiStatic>("chai");
  if (!isExtended) {
    isExtended = true;
    addStatusAssertions(chai);
    addHeaderAssertion(chai);
    addMeasures(chai);
    addBodyAssertions(sandbox, chai);
  }
  return chai;
}

function addStatusAssertions({ Assertion }: Chai.ChaiStatic): void {
  for (const name of ["status", "statusCode", "statusReason"]) {
    Assertion.addMethod(name, function (expected: unknown) {
      hasStatus(this, expected);
    });
  }
  Assertion.addMethod("statusCodeClass", function (digit: number) {
    hasClass(this, [digit]);
  });
  for (const [name, code] of Object.entries(CODES)) {
    Assertion.addProperty(name, function () {
      hasStatus(this, code);
    });
  }
  for (const [name, digits] of Object.entries(CLASSES)) {
    Assertion.addProperty(name, function () {
      hasClass(this, digits);
    });
  }
  const ok = (inherited: () => void) =>
    function (this: Chai.AssertionStatic) {
      if (isResponse(this._obj)) {
        hasStatus(this, 200);
      } else {
        inherited.call(this);
      }
    };
  Assertion.overwriteProperty("ok", ok as unknown as () => void);
}

function hasStatus(assertion: Chai.AssertionStatic, expected: unknown): void {
  const { code, status } = responseOf(assertion);
  if (typeof expected === "string") {
    check(assertion, status === expected, `have status reason '${expected}'`, `'${status}'`);
  } else {
    check(assertion, code === expected, `have status code ${expected}`, String(code));
  }
}

function hasClass(assertion: Chai.AssertionStatic, digits: number[]): void {
  const { code } = responseOf(assertion);
  const wanted = digits.map((digit) => `${digit}XX`).join(" or ");
  check(assertion, digits.includes(Math.floor(code / 100)), `have status code ${wanted}`, String(code));
}

function addHeaderAssertion({ Assertion }: Chai.ChaiStatic): void {
  Assertion.addMethod("header", function (name: unknown, ...expected: unknown[]) {
    const { headers } = isMessage(this._obj) ? this._obj : responseOf(this);
    if (expected.length === 0) {
      check(this, headers.has(name), `have header '${name}'`);
    } else {
      const value = headers.get(name);
      check(
        this,
        value === expected[0],
        `have header '${name}' with value '${expected[0]}'`,
        value === undefined ? "none" : `'${value}'`,
      );
    }
  });
}

/** As in `to.have.responseTime.below(200)`. */
function addMeasures({ Assertion, util }: Chai.ChaiStatic): void {
  for (const name of ["responseTime", "responseSize"] as const) {
    Assertion.addChainableMethod(
      name,
      function (this: Chai.AssertionStatic, expected: unknown) {
        if (expected !== undefined) {
          check(this, this._obj === expected, `have ${name} ${expected}`, String(this._obj));
        }
      },
      function (this: Chai.AssertionStatic) {
        util.flag(this, "object", responseOf(this)[name]);
      },
    );
  }
}
