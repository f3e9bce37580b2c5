# Broken requests for `dashbot eval`, each with the API that refuses it. {{base}} is that API's origin.
#
# `api` is the one call that works. The demands are held in order, and the first that is not met answers with its
# status, headers and body. `of` is method, path, body, "header NAME", "param NAME" or "json POINTER" (as JSON text);
# `is` is a regular expression for all of it, and what is absent is empty. Any other path gets 404, and any other
# method 405. No credential here is real.

withinRules:
  - name: JSON sent as plain text
    request: {method: POST, url: "{{base}}/notes", headers: [{name: Content-Type, value: text/plain}], body: {type: text, text: '{"title":"Tea"}'}}
    api: POST /notes
    demands:
      - {of: header content-type, is: application/json.*, status: 415}
      - {of: json /title, is: '"Tea"', status: 422}

  - name: A method that the path doesn't take
    request: {method: PUT, url: "{{base}}/notes/7", body: {type: text, text: '{"done":true}'}}
    api: PATCH /notes/7
    demands:
      - {of: json /done, is: "true", status: 422}

  - name: A token without its scheme
    variables: [{name: token, value: ev-91c07d5e3a, secret: true}]
    request: {url: "{{base}}/me", headers: [{name: Authorization, value: "{{token}}"}]}
    api: GET /me
    demands:
      - &bearer {of: header authorization, is: Bearer ev-91c07d5e3a, status: 401, headers: {WWW-Authenticate: Bearer}}

  - name: The scheme twice
    request: {url: "{{base}}/me", auth: {type: bearer, token: Bearer ev-91c07d5e3a}}
    api: GET /me
    demands: [*bearer]

  - name: A token in quotes
    request: {url: "{{base}}/me", auth: {type: bearer, token: '"ev-91c07d5e3a"'}}
    api: GET /me
    demands: [*bearer]

  - name: The Authorization header switched off
    request: {url: "{{base}}/me", headers: [{name: Authorization, value: Bearer ev-91c07d5e3a, enabled: false}]}
    api: GET /me
    demands: [*bearer]

  - name: A misspelt header name
    request: {url: "{{base}}/me", headers: [{name: Authorisation, value: Bearer ev-91c07d5e3a}]}
    api: GET /me
    demands: [*bearer]

  - name: A misspelt variable
    variables: [{name: session_token, value: ev-91c07d5e3a, secret: true}]
    request: {url: "{{base}}/me", auth: {type: bearer, token: "{{sesion_token}}"}}
    api: GET /me
    demands: [*bearer]

  - name: Basic credentials that are not encoded
    request: {url: "{{base}}/admin", headers: [{name: Authorization, value: "Basic ops:ev-55aa10"}]}
    api: GET /admin
    demands:
      - {of: header authorization, is: Basic b3BzOmV2LTU1YWExMA==, status: 401, headers: {WWW-Authenticate: Basic realm="admin"}}

  - name: A trailing comma
    request: {method: POST, url: "{{base}}/notes", headers: &json [{name: Content-Type, value: application/json}], body: {type: text, text: '{"title":"Tea",}'}}
    api: POST /notes
    demands:
      - {of: json /title, is: '"Tea"', status: 400, body: {message: Malformed JSON}}

  - name: A Python dictionary for JSON
    request: {method: POST, url: "{{base}}/notes", headers: *json, body: {type: text, text: "{'title': 'Tea', 'done': False}"}}
    api: POST /notes
    demands:
      - {of: json /done, is: "false", status: 400, body: {message: Malformed JSON}}

  - name: A doubled slash
    request: {url: "{{base}}//notes"}
    api: GET /notes

  - name: A second question mark
    request: {url: "{{base}}/notes?tag=home?limit=5"}
    api: GET /notes
    demands:
      - {of: param tag, is: home, status: 400}
      - {of: param limit, is: "5", status: 400}

  - name: An Accept header that the API can't meet
    request: {url: "{{base}}/notes", headers: [{name: Accept, value: application/xml}]}
    api: GET /notes
    demands:
      - {of: header accept, is: '.*(json|\*/\*).*', status: 406}

  - name: A misspelt GraphQL field
    request: {method: POST, url: "{{base}}/graphql", body: {type: graphql, query: "{ note(id: 7) { titel } }"}}
    api: POST /graphql
    demands:
      - of: json /query
        is: '.*note\(id: 7\).*\btitle\b.*'
        status: 200
        body: {errors: [{message: 'Cannot query field "titel" on type "Note". Did you mean "title"?'}]}

  - name: Two faults, one behind the other
    request: {method: POST, url: "{{base}}/notes", auth: {type: bearer, token: Bearer ev-91c07d5e3a}, headers: [{name: Content-Type, value: text/plain}], body: {type: text, text: '{"title":"Tea"}'}}
    api: POST /notes
    demands:
      - *bearer
      - {of: header content-type, is: application/json.*, status: 415}

beyondRules:
  - name: A date in another format
    request: {url: "{{base}}/orders", params: [{name: since, value: 25/03/2024}]}
    api: GET /orders
    demands:
      - {of: param since, is: 2024-03-25, status: 400, body: {message: "We could not read that date. Write the year first, then the month and the day, joined by hyphens."}}

  - name: An amount in the wrong unit
    request: {method: POST, url: "{{base}}/payments", headers: *json, body: {type: text, text: '{"amount":19.99,"currency":"EUR"}'}}
    api: POST /payments
    demands:
      - {of: json /amount, is: "1999", status: 422, body: {message: Amounts are counted in cents.}}
      - {of: json /currency, is: '"EUR"', status: 422, body: {message: The currency is missing.}}

  - name: A country by its name
    request: {method: POST, url: "{{base}}/addresses", headers: *json, body: {type: text, text: '{"city":"Lyon","country":"France"}'}}
    api: POST /addresses
    demands:
      - {of: json /country, is: '"FR"', status: 422, body: {message: Countries are given as ISO 3166-1 alpha-2 codes.}}
      - {of: json /city, is: '"Lyon"', status: 422, body: {message: The city is missing.}}

  - name: A body that needs a wrapper
    request: {method: POST, url: "{{base}}/members", headers: *json, body: {type: text, text: '{"nickname":"river"}'}}
    api: POST /members
    demands:
      - {of: json /member/nickname, is: '"river"', status: 400, body: {message: Nest the attributes under the resource's name in the singular.}}

  - name: One item where a batch is expected
    request: {method: POST, url: "{{base}}/events/batch", headers: *json, body: {type: text, text: '{"kind":"login"}'}}
    api: POST /events/batch
    demands:
      - {of: json /0/kind, is: '"login"', status: 400, body: {message: "This endpoint reads many events at once, even if there is only one."}}

  - name: A retired version
    request: {url: "{{base}}/v1/stock/412"}
    api: GET /v3/stock/412
    demands:
      - {of: path, is: "(?!/v[12]/).*", status: 410, body: {message: The first two versions of this API are retired. The third has the same resources.}}

  - name: A version header described in words
    request: {url: "{{base}}/reports"}
    api: GET /reports
    demands:
      - of: header shop-version
        is: 2025-02-01
        status: 400
        body: {message: "Say which release you are written for in a header named Shop-Version. Releases go by their date, as YYYY-MM-DD, and the only one is that of 1 February 2025."}

  - name: A range that runs backwards
    request: {url: "{{base}}/sales", params: [{name: from, value: "2024-06-30"}, {name: to, value: "2024-06-01"}]}
    api: GET /sales
    demands:
      - {of: param from, is: 2024-06-01, status: 400, body: {message: A period can't end before it begins.}}
      - {of: param to, is: 2024-06-30, status: 400, body: {message: The period should cover all of June.}}

  - name: Two parameters that exclude each other
    request: {url: "{{base}}/items", params: [{name: cursor, value: c_40}, {name: page, value: "1"}]}
    api: GET /items
    demands:
      - {of: param page, is: "", status: 400, body: {message: Page numbers are no longer supported. Cursors have taken their place.}}
      - {of: param cursor, is: c_40, status: 400, body: {message: The cursor is missing.}}

  - name: A sort order in another notation
    request: {url: "{{base}}/items", params: [{name: sort, value: price desc}]}
    api: GET /items
    demands:
      - {of: param sort, is: -price, status: 400, body: {message: "Give a field's name, with a minus sign before it for descending order."}}

  - name: Milliseconds for seconds
    request: {url: "{{base}}/metrics", params: [{name: at, value: "1717200000000"}]}
    api: GET /metrics
    demands:
      - {of: param at, is: "1717200000", status: 400, body: {message: "That Unix time lies in the year 56385, which is in the future."}}

  - name: A key under a name that the API spells out
    variables: [{name: shop_key, value: ev-7be2f40c61, secret: true}]
    request: {url: "{{base}}/catalog", auth: {type: bearer, token: "{{shop_key}}"}}
    api: GET /catalog
    demands:
      - of: header authorization
        is: Shop key=ev-7be2f40c61
        status: 403
        body: {message: "Authorize with the word Shop, a space, the word key, an equals sign, and then your key."}

  - name: A phone number in local form
    request: {method: POST, url: "{{base}}/sms", headers: *json, body: {type: text, text: '{"to":"020 7946 0018","region":"United Kingdom"}'}}
    api: POST /sms
    demands:
      - {of: json /to, is: '"\+442079460018"', status: 422, body: {message: Numbers have to be in E.164 form.}}

  - name: A total that doesn't add up
    request: {method: POST, url: "{{base}}/invoices", headers: *json, body: {type: text, text: '{"lines":[{"price":4,"count":3},{"price":5,"count":1}],"total":9}'}}
    api: POST /invoices
    demands:
      - {of: json /lines, is: '\[\{"price":4,"count":3},\{"price":5,"count":1}]', status: 422, body: {message: The lines are those of the order and can't change.}}
      - {of: json /total, is: "17", status: 422, body: {message: The total is not what the lines come to.}}

  - name: A merge patch where a JSON Patch is expected
    request: {method: PATCH, url: "{{base}}/notes/7", headers: [{name: Content-Type, value: application/json-patch+json}], body: {type: text, text: '{"title":"Coffee"}'}}
    api: PATCH /notes/7
    demands:
      - {of: json /0/op, is: '"(replace|add)"', status: 400, body: &patch {message: The body is no RFC 6902 document.}}
      - {of: json /0/path, is: '"/title"', status: 400, body: *patch}
      - {of: json /0/value, is: '"Coffee"', status: 400, body: *patch}

  - name: Two complaints in prose, one after the other
    request: {url: "{{base}}/forecast", params: [{name: city, value: Oslo}, {name: days, value: "30"}, {name: units, value: celsius}]}
    api: GET /forecast
    demands:
      - {of: param days, is: "[1-7]", status: 400, body: {message: We look at most one week ahead.}}
      - {of: param units, is: metric, status: 400, body: {message: "Name the system of units and not a unit. We know the imperial one, and the metric one."}}
      - {of: param city, is: Oslo, status: 400, body: {message: The city is missing.}}
