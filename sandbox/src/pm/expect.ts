import type { Sandbox } from "../core/sandbox";
import { callHolds, isMethod, type Subject, wordHolds } from "./quickChecks";

type Chain = Record<string | symbol, unknown>;

/** A word of a chain, with its arguments if it was called. */
type Step = [word: string | symbol, values?: unknown[]];

export function createExpect(sandbox: Sandbox) {
  const expect = (value: unknown, message?: string) => expectLazily(sandbox, value, message);
  expect.fail = (...values: unknown[]): never => Reflect.apply(chai(sandbox).expect.fail, undefined, values) as never;
  return expect;
}

/**
 * Chai's `expect`. Loading chai costs more than all else in a plain script, so everyday assertions that plainly hold
 * are passed here. At the first step that fails or is in doubt, the chain is replayed on chai, which carries on.
 */
export function expectLazily(sandbox: Sandbox, value: unknown, message?: string): Chain {
  const start = () => chai(sandbox).expect(value, message) as unknown as Chain;
  const chain = (subject: Subject, steps: Step[]): Chain =>
    new Proxy(
      {},
      {
        get(_target, word) {
          const next = typeof word === "string" ? wordHolds(subject, word) : undefined;
          if (next) {
            return chain(next, [...steps, [word]]);
          } else if (word === "then") {
            return undefined;
          }
          return typeof word === "string" && isMethod(word)
            ? method(subject, steps, word)
            : replay(start(), [...steps, [word]]);
        },
      },
    );
  // Some methods are words too, as in `lengthOf.above(1)`.
  const method = (subject: Subject, steps: Step[], word: string) =>
    new Proxy(() => {}, {
      get: (_target, next) => replay(start(), [...steps, [word], [next]]),
      apply(_target, _this, values) {
        const all: Step[] = [...steps, [word, values]];
        const next = callHolds(subject, word, values);
        return next ? chain(next, all) : replay(start(), all);
      },
    });
  return chain({ value, isNegated: false, isDeep: false }, []);
}

function chai(sandbox: Sandbox): Chai.ChaiStatic {
  return sandbox.make("pm-chai");
}

function replay(assertion: Chain, steps: Step[]): unknown {
  let current = assertion;
  for (const [word, values] of steps) {
    const member = current[word];
    current = (values ? Reflect.apply(member as () => unknown, current, values) : member) as Chain;
  }
  return current;
}
