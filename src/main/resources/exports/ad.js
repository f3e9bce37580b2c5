// Dashbot's script API, over Postman's.
const ad = (() => {
  const text = (value) => (typeof value === "string" ? value : JSON.stringify(value));
  const rows = (list) => ({
    get: (key) => list().get(key),
    has: (key) => list().has(key),
    set: (key, value) => list().upsert({ key, value: text(value) }),
    remove: (key) => list().remove((row) => row.key === key),
  });
  const setBody = (value, type) => {
    pm.request.update({ body: { mode: "raw", raw: text(value) } });
    if (!pm.request.headers.has("Content-Type")) {
      const fitting = typeof value === "string" ? "text/plain" : "application/json";
      pm.request.headers.add({ key: "Content-Type", value: type || fitting });
    }
  };
  const setHere = new Set();
  const answer = pm.info.eventName === "test" && pm.response;
  return {
    test: pm.test,
    expect: pm.expect,
    console,
    environment: {
      get: (name) => (setHere.has(name) ? JSON.parse(pm.variables.get(name)) : text(pm.variables.get(name))),
      has: (name) => pm.variables.has(name),
      set: (name, value) => {
        setHere[typeof value === "string" || value === undefined ? "delete" : "add"](name);
        pm.environment.set(name, text(value));
      },
      unset: (name) => {
        setHere.delete(name);
        pm.environment.unset(name);
        pm.collectionVariables.unset(name);
      },
      clear: () => pm.environment.clear(),
    },
    request: {
      headers: rows(() => pm.request.headers),
      params: rows(() => pm.request.url.query),
      url: { get: () => pm.request.url.toString(), set: (url) => pm.request.url.update(url) },
      method: { get: () => pm.request.method.toLowerCase(), set: (name) => (pm.request.method = name.toUpperCase()) },
      body: { get: () => (pm.request.body && pm.request.body.raw) || null, set: setBody },
    },
    response: !answer ? {} : {
      status: answer.code,
      time: answer.responseTime,
      body: answer.text(),
      headers: answer.headers.toObject(false, false),
      getHeader: (name) => answer.headers.get(name),
      json: () => { try { return answer.json(); } catch (notJson) { return undefined; } },
    },
    crypto: { uuid: () => pm.variables.replaceIn("{{$guid}}") },
    base64: {
      encode: (data) => Buffer.from(data).toString("base64"),
      decode: (data) => Buffer.from(data, "base64").toString(),
    },
  };
})();
