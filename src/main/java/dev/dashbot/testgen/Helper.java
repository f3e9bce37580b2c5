package dev.dashbot.testgen;

/**
 * The functions that a written test defines for itself. A check gives "" for a good value, and otherwise the rest of a
 * sentence, to which each level around it adds its part of the path. No message holds a value.
 */
enum Helper {
    ANYTHING("present", """
            function present(value) { return value === undefined ? " is missing" : ""; }"""),
    STRING("string", """
            function string(value) { return typeof value === "string" ? "" : wrong(value, "a string"); }"""),
    NUMBER("number", """
            function number(value) { return typeof value === "number" ? "" : wrong(value, "a number"); }"""),
    INTEGER("integer", """
            function integer(value) { return Number.isInteger(value) ? "" : wrong(value, "an integer"); }"""),
    BOOLEAN("boolean", """
            function boolean(value) { return typeof value === "boolean" ? "" : wrong(value, "a boolean"); }"""),
    NULL("isNull", """
            function isNull(value) { return value === null ? "" : wrong(value, "null"); }"""),
    NULLABLE("nullable", """
            function nullable(check) { return (value) => (value === null ? "" : check(value)); }"""),
    OPTIONAL("optional", """
            function optional(check) { return (value) => (value === undefined ? "" : check(value)); }"""),
    ALL("all", """
            function all(...checks) { return (value) => checks.reduce((fault, check) => fault || check(value), ""); }"""),
    EITHER("either", """
            function either(...checks) {
              return (value) => checks.some((check) => !check(value))
                ? ""
                : ` fits none of its forms (${checks.map((check) => check(value).trim()).join("; ")})`;
            }"""),
    ONE_OF("oneOf", """
            function oneOf(...allowed) {
              return (value) => (allowed.includes(value) ? "" : ` should be one of ${JSON.stringify(allowed)}`);
            }"""),
    AT_LEAST("atLeast", """
            function atLeast(bound) { return (value) => (value < bound ? ` should be at least ${bound}` : ""); }"""),
    AT_MOST("atMost", """
            function atMost(bound) { return (value) => (value > bound ? ` should be at most ${bound}` : ""); }"""),
    ABOVE("above", """
            function above(bound) { return (value) => (value <= bound ? ` should be above ${bound}` : ""); }"""),
    BELOW("below", """
            function below(bound) { return (value) => (value >= bound ? ` should be below ${bound}` : ""); }"""),
    MIN_LENGTH("minLength", """
            function minLength(bound) {
              return (value) => ([...value].length < bound ? ` should have a length of at least ${bound}` : "");
            }"""),
    MAX_LENGTH("maxLength", """
            function maxLength(bound) {
              return (value) => ([...value].length > bound ? ` should have a length of at most ${bound}` : "");
            }"""),
    OBJECT("object", """
            function object(fields) {
              const names = Object.keys(fields);
              const checks = Object.values(fields);
              return (value) => {
                if (!value || typeof value !== "object" || Array.isArray(value)) return wrong(value, "an object");
                for (let index = 0; index < names.length; index++) {
                  const fault = checks[index](Object.hasOwn(value, names[index]) ? value[names[index]] : undefined);
                  if (fault) return `.${names[index]}${fault}`;
                }
                return "";
              };
            }"""),
    MAP("mapOf", """
            function mapOf(check) {
              return (value) => {
                if (!value || typeof value !== "object" || Array.isArray(value)) return wrong(value, "an object");
                const key = Object.keys(value).find((name) => check(value[name]));
                return key === undefined ? "" : `[${JSON.stringify(key)}]${check(value[key])}`;
              };
            }"""),
    LIST("list", """
            function list(check) {
              return (value) => {
                if (!Array.isArray(value)) return wrong(value, "a list");
                const index = value.findIndex((item) => check(item));
                return index < 0 ? "" : `[${index}]${check(value[index])}`;
              };
            }"""),
    SAMPLED_LIST("sampledList", """
            function sampledList(check) {
              return (value) => {
                if (!Array.isArray(value)) return wrong(value, "a list");
                const step = Math.ceil(value.length / 2000);
                for (let index = value.length - 1; index >= 0; index -= index > step ? step : 1) {
                  if (check(value[index])) return `[${index}]${check(value[index])}`;
                }
                return "";
              };
            }"""),
    WRONG("wrong", """
            function wrong(value, wanted) {
              const type = value === null ? "null" : Array.isArray(value) ? "list" : typeof value;
              return value === undefined ? " is missing" : ` should be ${wanted}, but its type is ${type}`;
            }""");

    final String function;
    final String source;

    Helper(String function, String source) {
        this.function = function;
        this.source = source;
    }
}
