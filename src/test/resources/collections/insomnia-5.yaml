type: collection.insomnia.rest/5.0
name: Files
collection:
  - name: Uploads
    meta: {id: fld_1, sortKey: 2}
    scripts:
      preRequest: const size = 1;
    authentication: {type: basic, username: user, password: "{{ _.password }}"}
    children:
      - url: "{{ _.base }}/upload"
        name: Multipart
        method: POST
        meta: {id: req_1, description: Sends a picture.}
        authentication: {type: bearer, token: unused, disabled: true}
        scripts:
          preRequest: |-
            const size = 2;
            await insomnia.sendRequest(size);
          afterResponse: console.log(1);
        headers:
          - {name: Content-Type, value: multipart/form-data; boundary=stale}
        body:
          mimeType: multipart/form-data
          params:
            - {name: meta, value: "{}", multiline: application/json}
            - {name: picture, type: file, fileName: /home/a.png}
      - url: ws://localhost:9/live
        name: Live
        meta: {id: ws-req_1}
  - url: "{{ _.base }}/a&b?latin=%E9&q=a b"
    name: JSON
    method: POST
    meta: {id: req_2, sortKey: 1}
    authentication: {type: none}
    body:
      mimeType: application/json
      text: '{"at": "{% now ''iso-8601'' %}", "n": {{ _.count }}}'
    settings: {renderRequestBody: true, encodeUrl: true, followRedirects: off}
cookieJar: {name: Default Jar}
testSuites:
  - name: Smoke
environments:
  name: Base Environment
  data: {base: "http://localhost:9", count: 3}
  subEnvironments:
    - name: Local
      data: {password: pw}
