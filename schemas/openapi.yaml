openapi: "3.1.0"

info:
  title: Dashbot
  version: "1"
  description: Dashbot's HTTP API. A schema lists what the server sends; in what it takes, every field has a default.

servers: [{url: "http://127.0.0.1:7878/api/v1"}]

security: [{token: []}]

paths:
  /requests:
    get:
      tags: [Requests]
      summary: List the requests
      parameters: [{$ref: "#/components/parameters/limit"}, {$ref: "#/components/parameters/after"}]
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [items, next]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/ApiRequest"}}
                  next: {type: [string, "null"]}
        default: {$ref: "#/components/responses/problem"}
    post:
      tags: [Requests]
      summary: Create a request
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/RequestInput"}}}}
      responses:
        "201":
          description: Created
          content: {application/json: {schema: {$ref: "#/components/schemas/ApiRequest"}}}
        default: {$ref: "#/components/responses/problem"}

  /requests/{id}:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      tags: [Requests]
      summary: Read a request
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/ApiRequest"}}}}
        default: {$ref: "#/components/responses/problem"}
    put:
      tags: [Requests]
      summary: Replace a request
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/RequestInput"}}}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/ApiRequest"}}}}
        default: {$ref: "#/components/responses/problem"}
    delete:
      tags: [Requests]
      summary: Delete a request
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Change"}}}}
        default: {$ref: "#/components/responses/problem"}

  /requests/{id}/send:
    parameters: [{$ref: "#/components/parameters/id"}]
    post:
      tags: [Requests]
      summary: Send a request
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Exchange"}}}}
        default: {$ref: "#/components/responses/problem"}

  /requests/{id}/cancel:
    parameters: [{$ref: "#/components/parameters/id"}]
    post:
      tags: [Requests]
      summary: End a request's running sends
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {type: object, required: [cancelled], properties: {cancelled: {type: integer}}}
        default: {$ref: "#/components/responses/problem"}

  /requests/{id}/exchanges:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      tags: [Requests]
      summary: List a request's sends
      parameters: [{$ref: "#/components/parameters/limit"}, {$ref: "#/components/parameters/after"}]
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [items, next]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Exchange"}}
                  next: {type: [string, "null"]}
        default: {$ref: "#/components/responses/problem"}
    delete:
      tags: [Requests]
      summary: Clear a request's history
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {type: object, required: [deleted], properties: {deleted: {type: integer}}}
        default: {$ref: "#/components/responses/problem"}

  /requests/{id}/history:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      tags: [Requests]
      summary: List a request's sends without their responses
      parameters: [{$ref: "#/components/parameters/limit"}, {$ref: "#/components/parameters/after"}]
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [items, next]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/ExchangeSummary"}}
                  next: {type: [string, "null"]}
        default: {$ref: "#/components/responses/problem"}

  /requests/{id}/move:
    parameters: [{$ref: "#/components/parameters/id"}]
    post:
      tags: [Requests]
      summary: Rename or move a request
      requestBody:
        content:
          application/json: {schema: {type: object, properties: {name: {type: string}, folder: {type: string}}}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Applied"}}}}
        default: {$ref: "#/components/responses/problem"}

  /requests/{id}/duplicate:
    parameters: [{$ref: "#/components/parameters/id"}]
    post:
      tags: [Requests]
      summary: Copy a request
      responses:
        "201":
          description: Created
          content: {application/json: {schema: {$ref: "#/components/schemas/Applied"}}}
        default: {$ref: "#/components/responses/problem"}

  /requests/{id}/curl:
    parameters: [{$ref: "#/components/parameters/id"}]
    post:
      tags: [Requests]
      summary: Read a cURL command into a request
      parameters: [{name: into, in: query, schema: {type: string}}]
      requestBody: {content: {application/octet-stream: {schema: {type: string, format: binary}}}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/PastedCurl"}}}}
        default: {$ref: "#/components/responses/problem"}

  /exchanges/{id}:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      tags: [Requests]
      summary: Read a send
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Exchange"}}}}
        default: {$ref: "#/components/responses/problem"}
    delete:
      tags: [Requests]
      summary: Delete a send
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {type: object, required: [deleted], properties: {deleted: {type: integer}}}
        default: {$ref: "#/components/responses/problem"}

  /exchanges/{id}/restore:
    parameters: [{$ref: "#/components/parameters/id"}]
    post:
      tags: [Requests]
      summary: Restore a request as it was sent
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Change"}}}}
        default: {$ref: "#/components/responses/problem"}

  /exchanges/{id}/text:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      tags: [Requests]
      summary: Download a response body in UTF-8
      responses:
        "200": {description: OK, content: {application/octet-stream: {schema: {type: string, format: binary}}}}
        default: {$ref: "#/components/responses/problem"}

  /exchanges/{id}/body:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      tags: [Requests]
      summary: Download a response body
      responses:
        "200": {description: OK, content: {application/octet-stream: {schema: {type: string, format: binary}}}}
        default: {$ref: "#/components/responses/problem"}

  /requests/{id}/code:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      tags: [Requests]
      summary: Generate client code
      parameters:
        - {name: language, in: query, schema: {type: string}}
        - {name: secrets, in: query, schema: {type: string, enum: [environment, inline]}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/ClientCode"}}}}
        default: {$ref: "#/components/responses/problem"}

  /languages:
    get:
      tags: [Requests]
      summary: List the languages of client code
      parameters: [{$ref: "#/components/parameters/limit"}, {$ref: "#/components/parameters/after"}]
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [items, next]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Language"}}
                  next: {type: [string, "null"]}
        default: {$ref: "#/components/responses/problem"}

  /requests/{id}/doc:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      tags: [Requests]
      summary: Document a request
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Doc"}}}}
        default: {$ref: "#/components/responses/problem"}

  /doc:
    get:
      tags: [Requests]
      summary: Document a folder
      parameters: [{name: folder, in: query, schema: {type: string}}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Doc"}}}}
        default: {$ref: "#/components/responses/problem"}

  /environments:
    get:
      tags: [Workspace]
      summary: List the environments
      parameters: [{$ref: "#/components/parameters/limit"}, {$ref: "#/components/parameters/after"}]
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [items, next]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Environment"}}
                  next: {type: [string, "null"]}
        default: {$ref: "#/components/responses/problem"}
    post:
      tags: [Workspace]
      summary: Create an environment
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                name: {type: string}
                variables: {type: array, items: {$ref: "#/components/schemas/Variable"}}
      responses:
        "201":
          description: Created
          content: {application/json: {schema: {$ref: "#/components/schemas/Environment"}}}
        default: {$ref: "#/components/responses/problem"}

  /environments/{id}:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      tags: [Workspace]
      summary: Read an environment
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/Environment"}}}
        default: {$ref: "#/components/responses/problem"}
    put:
      tags: [Workspace]
      summary: Replace an environment
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                name: {type: string}
                variables: {type: array, items: {$ref: "#/components/schemas/Variable"}}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/Environment"}}}
        default: {$ref: "#/components/responses/problem"}
    delete:
      tags: [Workspace]
      summary: Delete an environment
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Change"}}}}
        default: {$ref: "#/components/responses/problem"}

  /folders:
    get:
      tags: [Workspace]
      summary: List the folders that have settings
      parameters: [{$ref: "#/components/parameters/limit"}, {$ref: "#/components/parameters/after"}]
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [items, next]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/FolderSettings"}}
                  next: {type: [string, "null"]}
        default: {$ref: "#/components/responses/problem"}
    put:
      tags: [Workspace]
      summary: Save a folder's settings
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [path]
              properties:
                path: {type: string}
                auth: {$ref: "#/components/schemas/Auth"}
                revision: {type: integer}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/FolderSettings"}}}
        default: {$ref: "#/components/responses/problem"}
    post:
      tags: [Workspace]
      summary: Create an empty folder
      requestBody:
        content:
          application/json: {schema: {type: object, required: [path], properties: {path: {type: string}}}}
      responses:
        "201":
          description: Created
          content: {application/json: {schema: {$ref: "#/components/schemas/FolderChange"}}}
        default: {$ref: "#/components/responses/problem"}
    delete:
      tags: [Workspace]
      summary: Delete a folder with all in it
      parameters: [{name: path, in: query, schema: {type: string}}]
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/FolderChange"}}}
        default: {$ref: "#/components/responses/problem"}

  /folders/move:
    post:
      tags: [Workspace]
      summary: Move or rename a folder
      requestBody:
        content:
          application/json:
            schema: {type: object, required: [path, to], properties: {path: {type: string}, to: {type: string}}}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/FolderChange"}}}
        default: {$ref: "#/components/responses/problem"}

  /folders/duplicate:
    post:
      tags: [Workspace]
      summary: Copy a folder
      requestBody:
        content:
          application/json: {schema: {type: object, required: [path], properties: {path: {type: string}}}}
      responses:
        "201":
          description: Created
          content: {application/json: {schema: {$ref: "#/components/schemas/FolderChange"}}}
        default: {$ref: "#/components/responses/problem"}

  /dynamic-variables:
    get:
      tags: [Workspace]
      summary: List the dynamic variables
      parameters: [{$ref: "#/components/parameters/limit"}, {$ref: "#/components/parameters/after"}]
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [items, next]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/DynamicVariable"}}
                  next: {type: [string, "null"]}
        default: {$ref: "#/components/responses/problem"}

  /settings:
    get:
      tags: [Workspace]
      summary: Read the settings
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Settings"}}}}
        default: {$ref: "#/components/responses/problem"}
    patch:
      tags: [Workspace]
      summary: Change settings
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                activeEnvironment: {type: [string, "null"]}
                responseBodyInPrompts: {type: boolean}
                model: {oneOf: [{$ref: "#/components/schemas/ModelChoice"}, {type: "null"}]}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Settings"}}}}
        default: {$ref: "#/components/responses/problem"}

  /attachments:
    post:
      tags: [Workspace]
      summary: Upload a file
      parameters: [{name: name, in: query, schema: {type: string}}]
      requestBody: {content: {application/octet-stream: {schema: {type: string, format: binary}}}}
      responses:
        "201":
          description: Created
          content: {application/json: {schema: {$ref: "#/components/schemas/Attachment"}}}
        default: {$ref: "#/components/responses/problem"}

  /imports:
    post:
      tags: [Workspace]
      summary: Import a file
      parameters: [{name: dryRun, in: query, schema: {type: boolean}}]
      requestBody: {content: {application/octet-stream: {schema: {type: string, format: binary}}}}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/ImportResult"}}}
        default: {$ref: "#/components/responses/problem"}

  /imports/url:
    post:
      tags: [Workspace]
      summary: Import from a URL
      parameters: [{name: dryRun, in: query, schema: {type: boolean}}]
      requestBody:
        content: {application/json: {schema: {type: object, required: [url], properties: {url: {type: string}}}}}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/ImportResult"}}}
        default: {$ref: "#/components/responses/problem"}

  /export:
    get:
      tags: [Workspace]
      summary: Export the workspace or a folder
      parameters:
        - {name: format, in: query, schema: {$ref: "#/components/schemas/ExportFormat"}}
        - {name: folder, in: query, schema: {type: string}}
        - {name: withSecrets, in: query, schema: {type: boolean}}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/ExportResult"}}}
        default: {$ref: "#/components/responses/problem"}

  /sample:
    post:
      tags: [Workspace]
      summary: Add the sample
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/ImportResult"}}}
        default: {$ref: "#/components/responses/problem"}

  /changes:
    get:
      tags: [Workspace]
      summary: List who changed what, newest first
      parameters:
        - {name: author, in: query, schema: {type: string}}
        - {$ref: "#/components/parameters/limit"}
        - {$ref: "#/components/parameters/after"}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [items, next]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/LoggedChange"}}
                  next: {type: [string, "null"]}
        default: {$ref: "#/components/responses/problem"}

  /changes/{id}/undo:
    parameters: [{$ref: "#/components/parameters/id"}]
    post:
      tags: [Workspace]
      summary: Undo a change
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Applied"}}}}
        default: {$ref: "#/components/responses/problem"}

  /logs:
    get:
      tags: [Workspace]
      summary: Read the log
      parameters:
        - {name: level, in: query, schema: {type: string}}
        - {name: source, in: query, schema: {type: string}}
        - {name: requestId, in: query, schema: {type: string}}
        - {name: q, in: query, schema: {type: string}}
        - {name: order, in: query, schema: {type: string, enum: [oldest, newest]}}
        - {$ref: "#/components/parameters/limit"}
        - {$ref: "#/components/parameters/after"}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [items, next]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/LogEntry"}}
                  next: {type: [string, "null"]}
        default: {$ref: "#/components/responses/problem"}
    delete:
      tags: [Workspace]
      summary: Delete entries of the log
      parameters:
        - {name: level, in: query, schema: {type: string}}
        - {name: source, in: query, schema: {type: string}}
        - {name: requestId, in: query, schema: {type: string}}
        - {name: q, in: query, schema: {type: string}}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {type: object, required: [deleted], properties: {deleted: {type: integer}}}
        default: {$ref: "#/components/responses/problem"}

  /threads/{id}/messages:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      tags: [Assistant]
      summary: List a thread's messages
      parameters: [{$ref: "#/components/parameters/limit"}, {$ref: "#/components/parameters/after"}]
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [items, next]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Message"}}
                  next: {type: [string, "null"]}
        default: {$ref: "#/components/responses/problem"}
    post:
      tags: [Assistant]
      summary: Ask
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                text: {type: string}
                task: {$ref: "#/components/schemas/Task"}
                attachmentId: {type: string}
                allowUnsafe: {type: boolean}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Reply"}}}}
        default: {$ref: "#/components/responses/problem"}
    delete:
      tags: [Assistant]
      summary: Clear a thread
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {type: object, required: [deleted], properties: {deleted: {type: integer}}}
        default: {$ref: "#/components/responses/problem"}

  /threads/{id}/export:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      tags: [Assistant]
      summary: Download a thread
      parameters: [{name: format, in: query, schema: {type: string, enum: [json, markdown]}}]
      responses:
        "200": {description: OK, content: {"*/*": {schema: {type: string, format: binary}}}}
        default: {$ref: "#/components/responses/problem"}

  /threads/search:
    get:
      tags: [Assistant]
      summary: Search all threads
      parameters: [{name: q, in: query, schema: {type: string}}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/ThreadHits"}}}}
        default: {$ref: "#/components/responses/problem"}

  /messages/{id}/prompts:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      tags: [Assistant]
      summary: Read what a model was sent
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [calls]
                properties:
                  calls: {type: array, items: {$ref: "#/components/schemas/ModelCall"}}
        default: {$ref: "#/components/responses/problem"}

  /messages/{id}/apply:
    parameters: [{$ref: "#/components/parameters/id"}]
    post:
      tags: [Assistant]
      summary: Apply all of a reply's edits
      requestBody:
        content:
          application/json:
            schema: {type: object, properties: {operations: {type: array, items: {type: string}}}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Applied"}}}}
        default: {$ref: "#/components/responses/problem"}

  /messages/{id}/try:
    parameters: [{$ref: "#/components/parameters/id"}]
    post:
      tags: [Assistant]
      summary: Try all of a reply's edits
      parameters: [{name: confirm, in: query, schema: {type: boolean}}]
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/TrialResult"}}}
        default: {$ref: "#/components/responses/problem"}

  /actions/{id}/apply:
    parameters: [{$ref: "#/components/parameters/id"}]
    post:
      tags: [Assistant]
      summary: Apply an action
      requestBody:
        content:
          application/json:
            schema: {type: object, properties: {operations: {type: array, items: {type: string}}}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Applied"}}}}
        default: {$ref: "#/components/responses/problem"}

  /actions/{id}/try:
    parameters: [{$ref: "#/components/parameters/id"}]
    post:
      tags: [Assistant]
      summary: Try an edit on a copy
      parameters: [{name: confirm, in: query, schema: {type: boolean}}]
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/TrialResult"}}}
        default: {$ref: "#/components/responses/problem"}

  /actions/{id}/propose:
    parameters: [{$ref: "#/components/parameters/id"}]
    post:
      tags: [Assistant]
      summary: Offer one operation of an import
      requestBody:
        content:
          application/json:
            schema: {type: object, required: [operation], properties: {operation: {type: string}}}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Reply"}}}}
        default: {$ref: "#/components/responses/problem"}

  /actions/{id}/cases/{index}/run:
    parameters:
      - {$ref: "#/components/parameters/id"}
      - {name: index, in: path, required: true, schema: {type: integer}}
    post:
      tags: [Assistant]
      summary: Run a case
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/CaseRun"}}}}
        default: {$ref: "#/components/responses/problem"}

  /actions/{id}/cases/{index}/save:
    parameters:
      - {$ref: "#/components/parameters/id"}
      - {name: index, in: path, required: true, schema: {type: integer}}
    post:
      tags: [Assistant]
      summary: Save a case as a request
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Applied"}}}}
        default: {$ref: "#/components/responses/problem"}

  /model:
    get:
      tags: [Assistant]
      summary: Read which model is in force
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/ModelStatus"}}}
        default: {$ref: "#/components/responses/problem"}

  /model/setup:
    get:
      tags: [Assistant]
      summary: Read what is fixed, and the providers' defaults
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/ModelSetup"}}}}
        default: {$ref: "#/components/responses/problem"}

  /model/list:
    post:
      tags: [Assistant]
      summary: List a provider's models
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/ModelChoice"}}}}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/ModelListing"}}}
        default: {$ref: "#/components/responses/problem"}

  /model/test:
    post:
      tags: [Assistant]
      summary: Test a model
      requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/ModelChoice"}}}}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/ModelVerdict"}}}
        default: {$ref: "#/components/responses/problem"}

  /oauth2/flows:
    post:
      tags: [OAuth 2]
      summary: Start getting a token
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [auth]
              properties:
                auth: {$ref: "#/components/schemas/OAuth2"}
                verifyTls: {type: boolean}
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Flow"}}}}
        default: {$ref: "#/components/responses/problem"}

  /oauth2/flows/{id}:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      tags: [OAuth 2]
      summary: Read how getting a token goes
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Flow"}}}}
        default: {$ref: "#/components/responses/problem"}
    delete:
      tags: [OAuth 2]
      summary: Stop getting a token
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Flow"}}}}
        default: {$ref: "#/components/responses/problem"}

  /oauth2/tokens:
    get:
      tags: [OAuth 2]
      summary: List the cached tokens
      parameters: [{$ref: "#/components/parameters/limit"}, {$ref: "#/components/parameters/after"}]
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [items, next]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Token"}}
                  next: {type: [string, "null"]}
        default: {$ref: "#/components/responses/problem"}

  /oauth2/tokens/lookup:
    post:
      tags: [OAuth 2]
      summary: Find the token for an auth
      requestBody:
        content:
          application/json:
            schema: {type: object, required: [auth], properties: {auth: {$ref: "#/components/schemas/OAuth2"}}}
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema:
                type: object
                required: [token]
                properties:
                  token: {oneOf: [{$ref: "#/components/schemas/Token"}, {type: "null"}]}
        default: {$ref: "#/components/responses/problem"}

  /oauth2/tokens/{id}/value:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      tags: [OAuth 2]
      summary: Reveal a token
      responses:
        "200":
          description: OK
          content:
            application/json:
              schema: {type: object, required: [accessToken], properties: {accessToken: {type: string}}}
        default: {$ref: "#/components/responses/problem"}

  /oauth2/tokens/{id}:
    parameters: [{$ref: "#/components/parameters/id"}]
    delete:
      tags: [OAuth 2]
      summary: Forget a token
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Change"}}}}
        default: {$ref: "#/components/responses/problem"}

components:
  securitySchemes: {token: {type: http, scheme: bearer}}
  parameters:
    id: {name: id, in: path, required: true, schema: {type: string}}
    limit: {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 10000, default: 1000}}
    after: {name: after, in: query, description: An earlier page's next, schema: {type: string}}
  responses:
    problem:
      description: A refusal, with its cause and remedy
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
  schemas:
    Problem:
      description: RFC 9457.
      type: object
      required: [type, title, status, code, detail]
      properties:
        type: {type: string}
        title: {type: string}
        status: {type: integer}
        code: {type: string}
        detail: {type: string, description: The cause and the remedy.}

    Row:
      description: A header, parameter or form field. Lists keep their order, letter case and duplicates.
      type: object
      required: [name, value, enabled]
      properties:
        name: {type: string}
        value: {type: string}
        enabled: {type: boolean}

    Part:
      description: A file if it has an attachmentId, or a fileName and no value.
      type: object
      required: [name, value, enabled, contentType, fileName, attachmentId]
      properties:
        name: {type: string}
        value: {type: string}
        enabled: {type: boolean}
        contentType: {type: string}
        fileName: {type: string}
        attachmentId: {type: [string, "null"]}

    Body:
      oneOf:
        - {$ref: "#/components/schemas/NoBody"}
        - {$ref: "#/components/schemas/TextBody"}
        - {$ref: "#/components/schemas/FormBody"}
        - {$ref: "#/components/schemas/MultipartBody"}
        - {$ref: "#/components/schemas/FileBody"}
        - {$ref: "#/components/schemas/GraphQlBody"}

    NoBody:
      type: object
      required: [type]
      properties:
        type: {const: none}

    TextBody:
      type: object
      required: [type, text]
      properties:
        type: {const: text}
        text: {type: string}

    FormBody:
      type: object
      required: [type, fields]
      properties:
        type: {const: form}
        fields: {type: array, items: {$ref: "#/components/schemas/Row"}}

    MultipartBody:
      type: object
      required: [type, parts]
      properties:
        type: {const: multipart}
        parts: {type: array, items: {$ref: "#/components/schemas/Part"}}

    FileBody:
      type: object
      required: [type, fileName, attachmentId]
      properties:
        type: {const: file}
        fileName: {type: string}
        attachmentId: {type: [string, "null"], description: Null until the file is supplied.}

    GraphQlBody:
      type: object
      required: [type, query, variables, operationName]
      properties:
        type: {const: graphql}
        query: {type: string}
        variables: {type: string, description: JSON text.}
        operationName: {type: string}

    Auth:
      oneOf:
        - {$ref: "#/components/schemas/NoAuth"}
        - {$ref: "#/components/schemas/InheritedAuth"}
        - {$ref: "#/components/schemas/Bearer"}
        - {$ref: "#/components/schemas/Basic"}
        - {$ref: "#/components/schemas/ApiKey"}
        - {$ref: "#/components/schemas/Digest"}
        - {$ref: "#/components/schemas/Jwt"}
        - {$ref: "#/components/schemas/OAuth1"}
        - {$ref: "#/components/schemas/OAuth2"}

    NoAuth:
      type: object
      required: [type]
      properties:
        type: {const: none}

    InheritedAuth:
      description: That of the nearest folder above that has one.
      type: object
      required: [type]
      properties:
        type: {const: inherit}

    Bearer:
      type: object
      required: [type, token]
      properties:
        type: {const: bearer}
        token: {type: string}

    Basic:
      type: object
      required: [type, username, password]
      properties:
        type: {const: basic}
        username: {type: string}
        password: {type: string}

    ApiKey:
      type: object
      required: [type, name, value, in]
      properties:
        type: {const: apiKey}
        name: {type: string}
        value: {type: string}
        in: {type: string, enum: [header, query, cookie]}

    Digest:
      type: object
      required: [type, username, password, realm, nonce, opaque, qop, algorithm]
      properties:
        type: {const: digest}
        username: {type: string}
        password: {type: string}
        realm: {type: string}
        nonce: {type: string}
        opaque: {type: string}
        qop: {type: string}
        algorithm: {type: string}

    Jwt:
      type: object
      required: [type, algorithm, key, keyIsBase64, payload, header, in, prefix, name]
      properties:
        type: {const: jwt}
        algorithm: {type: string}
        key: {type: string, description: A secret or a PEM.}
        keyIsBase64: {type: boolean}
        payload: {type: string}
        header: {type: string}
        in: {type: string, enum: [header, query]}
        prefix: {type: string}
        name: {type: string}

    OAuth1:
      type: object
      required: [type, consumerKey, consumerSecret, token, tokenSecret, signatureMethod, privateKey, in, realm, callback, verifier, nonce, timestamp, includeBodyHash]
      properties:
        type: {const: oauth1}
        consumerKey: {type: string}
        consumerSecret: {type: string}
        token: {type: string}
        tokenSecret: {type: string}
        signatureMethod: {type: string}
        privateKey: {type: string}
        in: {type: string, enum: [header, query]}
        realm: {type: string}
        callback: {type: string}
        verifier: {type: string}
        nonce: {type: string}
        timestamp: {type: string}
        includeBodyHash: {type: boolean}

    OAuth2:
      type: object
      required: [type, grant, authorizationUrl, deviceUrl, tokenUrl, clientId, clientSecret, clientAuth, scope, username, password, redirectUrl]
      properties:
        type: {const: oauth2}
        grant: {type: string, enum: [authorization_code, client_credentials, password, device_code]}
        authorizationUrl: {type: string}
        deviceUrl: {type: string}
        tokenUrl: {type: string}
        clientId: {type: string}
        clientSecret: {type: string}
        clientAuth: {type: string, enum: [basic, body]}
        scope: {type: string}
        username: {type: string}
        password: {type: string}
        redirectUrl: {type: string}

    SendSettings:
      type: object
      required: [timeoutMs, followRedirects, verifyTls]
      properties:
        timeoutMs: {type: integer, description: "0 means no limit."}
        followRedirects: {type: boolean}
        verifyTls: {type: boolean}

    OperationLink:
      description: The operation of a spec that a request was made from.
      type: object
      required: [specId, method, path]
      properties:
        specId: {type: string}
        method: {type: string}
        path: {type: string}

    ApiRequest:
      description: Any text in it may hold {{variables}}.
      type: object
      required: [id, revision, name, folder, description, method, url, pathParams, params, headers, body, auth, preRequestScript, postResponseScript, settings, operation]
      properties:
        id: {type: string}
        revision: {type: integer}
        name: {type: string}
        folder: {type: string, description: Levels are joined by slashes.}
        description: {type: string}
        method: {type: string}
        url: {type: string, description: Sent as typed.}
        pathParams: {type: array, items: {$ref: "#/components/schemas/Row"}}
        params:
          type: array
          items: {$ref: "#/components/schemas/Row"}
          description: Decoded text, which is encoded once and appended.
        headers: {type: array, items: {$ref: "#/components/schemas/Row"}}
        body: {$ref: "#/components/schemas/Body"}
        auth: {$ref: "#/components/schemas/Auth"}
        preRequestScript: {type: string}
        postResponseScript: {type: string}
        settings: {$ref: "#/components/schemas/SendSettings"}
        operation: {oneOf: [{$ref: "#/components/schemas/OperationLink"}, {type: "null"}]}

    RequestInput:
      description: Any fields of an ApiRequest. A PUT with an old revision is refused.
      type: object
      properties:
        name: {type: string}
        method: {type: string}
        url: {type: string}

    FolderSettings:
      type: object
      required: [id, revision, path, auth]
      properties:
        id: {type: string}
        revision: {type: integer}
        path: {type: string}
        auth: {$ref: "#/components/schemas/Auth"}

    Variable:
      type: object
      required: [name, value, secret, enabled]
      properties:
        name: {type: string}
        value: {type: string}
        secret: {type: boolean}
        enabled: {type: boolean}
        json: {type: boolean, description: Whether a script set it to something other than a text.}

    Environment:
      type: object
      required: [id, revision, name, variables]
      properties:
        id: {type: string}
        revision: {type: integer}
        name: {type: string}
        variables: {type: array, items: {$ref: "#/components/schemas/Variable"}}

    Attachment:
      type: object
      required: [id, name, size]
      properties:
        id: {type: string}
        name: {type: string}
        size: {type: integer}

    Failure:
      type: object
      required: [code, message]
      properties:
        code: {type: string}
        message: {type: string}

    Warning:
      type: object
      required: [message]
      properties:
        message: {type: string}

    SentRequest:
      description: With credentials masked.
      type: object
      required: [method, url, headers]
      properties:
        method: {type: string}
        url: {type: string}
        headers: {type: array, items: {$ref: "#/components/schemas/Row"}}

    Timings:
      description: Summed over redirects.
      type: object
      required: [dnsMs, connectMs, tlsMs, waitMs, downloadMs]
      properties:
        dnsMs: {type: number}
        connectMs: {type: number}
        tlsMs: {type: number}
        waitMs: {type: number}
        downloadMs: {type: number}

    ApiResponse:
      type: object
      required: [status, statusText, headers, body, size, binary, bodyTruncated, timeMs, timings]
      properties:
        status: {type: integer}
        statusText: {type: string}
        headers: {type: array, items: {$ref: "#/components/schemas/Row"}}
        body: {type: string, description: The first 2 MiB as text. Empty if it is binary.}
        size: {type: integer}
        binary: {type: boolean}
        bodyTruncated: {type: boolean}
        timeMs: {type: number}
        timings: {$ref: "#/components/schemas/Timings"}

    Redirect:
      type: object
      required: [status, url]
      properties:
        status: {type: integer}
        url: {type: string}

    ScriptField:
      type: string
      enum: [preRequestScript, postResponseScript]

    ScriptFault:
      type: object
      required: [message, line]
      properties:
        message: {type: string}
        line: {type: integer, description: "From 1, and 0 where it is not known."}

    ScriptRun:
      type: object
      required: [field, source, timeMs, error]
      properties:
        field: {$ref: "#/components/schemas/ScriptField"}
        source: {type: string, description: With credentials masked.}
        timeMs: {type: number}
        error: {oneOf: [{$ref: "#/components/schemas/ScriptFault"}, {type: "null"}]}

    TestResult:
      type: object
      required: [name, passed, message, line, skipped]
      properties:
        name: {type: string}
        passed: {type: boolean, description: Also true of a skipped test.}
        message: {type: string}
        line: {type: integer}
        skipped: {type: boolean}

    Exchange:
      description: One send. It has a response, an error, or both.
      type: object
      required: [id, requestId, time, sent, response, error, redirects, warnings, tests, scripts]
      properties:
        id: {type: string}
        requestId: {type: string}
        time: {type: string}
        sent: {$ref: "#/components/schemas/SentRequest"}
        response: {oneOf: [{$ref: "#/components/schemas/ApiResponse"}, {type: "null"}]}
        error: {oneOf: [{$ref: "#/components/schemas/Failure"}, {type: "null"}]}
        redirects: {type: array, items: {$ref: "#/components/schemas/Redirect"}}
        warnings: {type: array, items: {$ref: "#/components/schemas/Warning"}}
        tests: {type: array, items: {$ref: "#/components/schemas/TestResult"}}
        scripts: {type: array, items: {$ref: "#/components/schemas/ScriptRun"}}

    Change:
      description: A change that can be undone.
      type: object
      required: [changeId]
      properties:
        changeId: {type: string}

    Applied:
      type: object
      required: [changeId, requestIds]
      properties:
        changeId: {type: string}
        requestIds: {type: array, items: {type: string}}
        results: {type: array, items: {$ref: "#/components/schemas/CaseRun"}, description: For run_cases.}

    ImportChanges:
      description: By the keys of operations, or the names of requests.
      type: object
      required: [added, changed, removed]
      properties:
        added: {type: array, items: {type: string}}
        changed: {type: array, items: {type: string}}
        removed: {type: array, items: {type: string}}

    ImportResult:
      type: object
      required: [format, requests, variables, environments, folders, changes, warnings, changeId]
      properties:
        format: {type: string}
        requests: {type: array, items: {$ref: "#/components/schemas/ApiRequest"}}
        variables: {type: array, items: {$ref: "#/components/schemas/Variable"}}
        environments: {type: array, items: {$ref: "#/components/schemas/Environment"}}
        folders: {type: array, items: {$ref: "#/components/schemas/FolderSettings"}}
        changes: {$ref: "#/components/schemas/ImportChanges"}
        warnings: {type: array, items: {$ref: "#/components/schemas/Warning"}}
        changeId: {type: [string, "null"], description: Null for a dry run.}

    Task:
      type: string
      enum: [explain, debug, fix, test, cases, doc, code, general]

    Message:
      oneOf: [{$ref: "#/components/schemas/Question"}, {$ref: "#/components/schemas/Reply"}]

    Question:
      type: object
      required: [role, id, threadId, time, text, attachment]
      properties:
        role: {const: user}
        id: {type: string}
        threadId: {type: string}
        time: {type: string}
        text: {type: string}
        attachment: {oneOf: [{$ref: "#/components/schemas/Attachment"}, {type: "null"}]}

    Reply:
      type: object
      required: [role, id, threadId, time, replyTo, source, model, agent, explanation, findings, actions, dropped, modelError]
      properties:
        role: {const: assistant}
        id: {type: string}
        threadId: {type: string}
        time: {type: string}
        replyTo: {type: string}
        source: {type: string, enum: [model, builtin]}
        model: {type: string}
        agent:
          type: string
          description: >-
            What the coding agent that proposed this over MCP calls itself; empty for Dashbot's own replies.
            An agent's message has the source `model`, and an empty `model`.
        explanation: {type: string, description: Markdown.}
        findings: {type: array, items: {$ref: "#/components/schemas/Finding"}}
        actions: {type: array, items: {$ref: "#/components/schemas/Action"}}
        dropped: {type: array, items: {$ref: "#/components/schemas/Dropped"}}
        modelError: {oneOf: [{$ref: "#/components/schemas/Failure"}, {type: "null"}]}

    Finding:
      description: A fact that code established.
      type: object
      required: [code, message]
      properties:
        code: {type: string}
        message: {type: string, description: Markdown.}

    Dropped:
      description: An action that failed its checks.
      type: object
      required: [reason]
      properties:
        reason: {type: string}

    Action:
      type: object
      required: [id, action, target, field, value, meta, status, preview, check, changeId]
      properties:
        id: {type: string}
        action: {type: string}
        target: {type: string}
        field: {type: string}
        value:
          description: Mostly a text. An ImportOffer for import_now_openapi, and a list of Case for run_cases.
        meta: {type: object, additionalProperties: {type: string}}
        status: {type: string, enum: [proposed, applied, undone]}
        preview: {type: array, items: {$ref: "#/components/schemas/Difference"}}
        check: {$ref: "#/components/schemas/Check"}
        changeId: {type: [string, "null"]}

    Difference:
      description: A side is null where the thing is absent.
      type: object
      required: [path, before, after]
      properties:
        path: {type: string}
        before: {type: [string, "null"]}
        after: {type: [string, "null"]}

    Check:
      type: object
      required: [status, detail]
      properties:
        status: {type: string, enum: [verified, failed, unchecked]}
        detail: {type: string}

    TrialResult:
      type: object
      required: [exchange, check]
      properties:
        exchange: {$ref: "#/components/schemas/Exchange"}
        check: {$ref: "#/components/schemas/Check"}

    ImportOffer:
      type: object
      required: [format, kind, title, version, operations, environments]
      properties:
        format: {type: string}
        kind: {type: string}
        title: {type: string}
        version: {type: string}
        operations: {type: array, items: {$ref: "#/components/schemas/OfferedOperation"}}
        environments: {type: array, items: {type: string}}

    OfferedOperation:
      type: object
      required: [key, method, path, name, group, imported]
      properties:
        key: {type: string}
        method: {type: string}
        path: {type: string}
        name: {type: string}
        group: {type: string, description: "Its tag or folder, which may be empty."}
        imported:
          type: boolean
          description: Whether the workspace has it already, so that importing updates it.

    Case:
      type: object
      required: [name, kind, curl, expectStatus, accepts]
      properties:
        name: {type: string}
        kind: {type: string, enum: [valid, invalid, edge]}
        curl: {type: string}
        expectStatus: {type: integer}
        accepts:
          type: array
          items: {type: integer}
          description: Every status that passes, the expected one first.
        result: {$ref: "#/components/schemas/CaseResult"}

    CaseResult:
      description: Of a case's latest run. Status and time are null where no response came.
      type: object
      required: [passed, status, timeMs, detail]
      properties:
        passed: {type: boolean}
        status: {type: [integer, "null"]}
        timeMs: {type: [number, "null"]}
        detail: {type: string}

    CaseRun:
      type: object
      required: [index, passed, detail, exchange]
      properties:
        index: {type: integer}
        passed: {type: boolean}
        detail: {type: string}
        exchange: {$ref: "#/components/schemas/Exchange"}

    PromptMessage:
      type: object
      required: [role, text]
      properties:
        role: {type: string}
        text: {type: string}

    ModelCall:
      type: object
      required: [messages]
      properties:
        messages: {type: array, items: {$ref: "#/components/schemas/PromptMessage"}}

    Language:
      type: object
      required: [id, name, fileName, highlight]
      properties:
        id: {type: string}
        name: {type: string}
        fileName: {type: string}
        highlight: {type: string, description: "The language, as after a Markdown fence."}

    ClientCode:
      type: object
      required: [language, name, fileName, highlight, code, environment, notes]
      properties:
        language: {type: string}
        name: {type: string}
        fileName: {type: string}
        highlight: {type: string}
        code: {type: string}
        environment:
          type: array
          items: {type: string}
          description: The environment variables that the program reads.
        notes: {type: array, items: {type: string}}

    Doc:
      type: object
      required: [fileName, markdown]
      properties:
        fileName: {type: string}
        markdown: {type: string}

    SavedModel:
      type: object
      required: [provider, name, url, hasKey]
      properties:
        provider: {type: string}
        name: {type: string}
        url: {type: string}
        hasKey: {type: boolean}

    Settings:
      type: object
      required: [activeEnvironment, responseBodyInPrompts, model]
      properties:
        activeEnvironment: {type: [string, "null"]}
        responseBodyInPrompts: {type: boolean}
        model: {$ref: "#/components/schemas/SavedModel"}

    ModelStatus:
      type: object
      required: [provider, name, error]
      properties:
        provider: {type: string, description: It is none while no model can be called.}
        name: {type: string}
        error: {oneOf: [{$ref: "#/components/schemas/Failure"}, {type: "null"}]}

    Level:
      type: string
      enum: [debug, info, warn, error]

    Source:
      type: string
      enum: [script, network, model, system]

    LoggedChange:
      type: object
      required: [id, time, author, undoable, undone, touched, touchedCount]
      properties:
        id: {type: string}
        time: {type: string}
        author: {type: string, description: 'The name of the access token, or "local" where there was none.'}
        undoable: {type: boolean}
        undone: {type: boolean}
        touched:
          description: The first five.
          type: array
          items:
            type: object
            required: [kind, id, name]
            properties:
              kind: {type: string}
              id: {type: string}
              name: {type: string, description: "For a thread or an exchange, its request's. May be empty."}
        touchedCount: {type: integer}

    LogEntry:
      type: object
      required: [id, time, level, source, message, requestId, detail]
      properties:
        id: {type: integer}
        time: {type: string}
        level: {$ref: "#/components/schemas/Level"}
        source: {$ref: "#/components/schemas/Source"}
        message: {type: string}
        requestId: {type: string, description: Empty if it is about no request.}
        detail: {type: string}

    Flow:
      description: One attempt to get an OAuth 2 token.
      type: object
      required: [id, status, url, userCode, code, message]
      properties:
        id: {type: string}
        status: {type: string, enum: [waiting, done, failed]}
        url: {type: [string, "null"], description: "Where the user signs in, for the grants that need a browser."}
        userCode: {type: [string, "null"]}
        code: {type: [string, "null"], description: Why it failed.}
        message: {type: string}

    Token:
      description: What is known of a cached token. Its value has a route of its own.
      type: object
      required: [id, tokenUrl, clientId, username, scope, obtainedAt, expiresAt, hasRefreshToken, claims]
      properties:
        id: {type: string}
        tokenUrl: {type: string}
        clientId: {type: string}
        username: {type: string}
        scope: {type: string}
        obtainedAt: {type: string}
        expiresAt: {type: [string, "null"]}
        hasRefreshToken: {type: boolean}
        claims: {type: [object, "null"], description: Null unless the token is a JWT.}

    ModelChoice:
      description: An empty provider leaves the choice to Dashbot. Without apiKey, the key saved for this provider and URL stays.
      type: object
      required: [provider, name, url]
      properties:
        provider: {type: string}
        name: {type: string}
        url: {type: string}
        apiKey: {type: string}

    ModelSetup:
      type: object
      required: [fixed, providers]
      properties:
        fixed: {$ref: "#/components/schemas/SavedModel"}
        providers:
          type: array
          items: {$ref: "#/components/schemas/SavedModel"}
          description: What each provider uses where a choice leaves the field empty.

    OfferedModel:
      type: object
      required: [name, detail]
      properties:
        name: {type: string}
        detail: {type: string}

    ModelListing:
      type: object
      required: [items, error]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/OfferedModel"}}
        error: {oneOf: [{$ref: "#/components/schemas/Failure"}, {type: "null"}]}

    ModelVerdict:
      type: object
      required: [name, url, timeMs, error]
      properties:
        name: {type: string}
        url: {type: string}
        timeMs: {type: number}
        error: {oneOf: [{$ref: "#/components/schemas/Failure"}, {type: "null"}]}

    ThreadHit:
      type: object
      required: [messageId, threadId, title, role, agent, time, before, match, after]
      properties:
        messageId: {type: string}
        threadId: {type: string}
        title: {type: string}
        role: {type: string, enum: [user, assistant]}
        agent: {type: string, description: As in the message; empty unless a coding agent proposed it.}
        time: {type: string}
        before: {type: string}
        match: {type: string}
        after: {type: string}

    ThreadHits:
      type: object
      required: [items, truncated]
      properties:
        items: {type: array, items: {$ref: "#/components/schemas/ThreadHit"}}
        truncated: {type: boolean}

    ExportFormat:
      type: string
      enum: [dashbot, postman, har]

    ExportResult:
      type: object
      required: [fileName, text, requests, warnings]
      properties:
        fileName: {type: string}
        text: {type: string}
        requests: {type: integer}
        warnings: {type: array, items: {$ref: "#/components/schemas/Warning"}}

    FolderChange:
      type: object
      required: [changeId, requestIds, path]
      properties:
        changeId: {type: string}
        requestIds: {type: array, items: {type: string}}
        path: {type: string, description: "Where the folder now is, or was."}

    PastedCurl:
      type: object
      required: [changeId, requestIds, warnings]
      properties:
        changeId: {type: string}
        requestIds: {type: array, items: {type: string}}
        warnings: {type: array, items: {$ref: "#/components/schemas/Warning"}}

    DynamicVariable:
      type: object
      required: [name, value]
      properties:
        name: {type: string}
        value: {type: string, description: An example.}

    ExchangeSummary:
      type: object
      required: [id, time, method, url, status, timeMs, size, errorCode, testsPassed, testsFailed]
      properties:
        id: {type: string}
        time: {type: string}
        method: {type: string}
        url: {type: string}
        status: {type: integer, description: "0 if no response came."}
        timeMs: {type: number}
        size: {type: integer}
        errorCode: {type: [string, "null"]}
        testsPassed: {type: integer}
        testsFailed: {type: integer}
