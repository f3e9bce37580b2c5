openapi: 3.1.0
info: {title: Shop, version: '1'}
servers:
  - url: 'https://{region}.shop.example/{base}'
    variables: {region: {default: eu, enum: [eu, us]}, base: {default: v1}}
security: [{key: []}, {login: [read]}]
paths:
  /orders/{id}:
    parameters:
      - {name: id, in: path, required: true, style: matrix, explode: true, schema: {type: array, items: {type: integer, minimum: 1, multipleOf: 3}, minItems: 2, uniqueItems: true}}
    put:
      tags: [Orders]
      parameters:
        - {name: filter, in: query, style: deepObject, required: true, schema: {$ref: '#/components/schemas/Order'}}
        - {name: X-Trace, in: header, required: true, schema: {type: string, pattern: '^[a-f]{2,8}-\d+$', minLength: 6, maxLength: 12}}
        - {name: seen, in: cookie, content: {application/json: {example: {a: 1}}}}
      requestBody:
        content:
          application/xml: {schema: {$ref: '#/components/schemas/Order'}}
    post:
      requestBody:
        content:
          multipart/form-data:
            schema: {properties: {file: {type: string, format: binary}, order: {$ref: '#/components/schemas/Order'}}, required: [file, order]}
            encoding: {order: {contentType: application/json}}
    patch:
      requestBody:
        content:
          application/json:
            schema:
              oneOf: [{$ref: '#/components/schemas/Order'}, {type: [string, 'null']}]
              discriminator: {propertyName: kind, mapping: {order: '#/components/schemas/Order'}}
components:
  securitySchemes:
    key: {type: apiKey, in: query, name: key}
    login: {type: oauth2, flows: {authorizationCode: {authorizationUrl: /a, tokenUrl: /t, scopes: {read: Read}}}}
  schemas:
    Order:
      type: object
      xml: {name: order, prefix: s, namespace: 'urn:shop'}
      required: [kind, price, lines, parent]
      minProperties: 4
      dependentRequired: {price: [day]}
      properties:
        kind: {const: order, xml: {attribute: true}}
        price: {type: number, exclusiveMinimum: 0, maximum: 9.5, multipleOf: 0.01}
        day: {type: string, format: date}
        lines: {type: array, prefixItems: [{enum: [a, b]}], contains: {not: {type: string}}, xml: {wrapped: true}}
        parent: {anyOf: [{$ref: '#/components/schemas/Order'}, {type: 'null'}]}
      patternProperties: {'^x-': {type: boolean}}
      if: {required: [day]}
      then: {allOf: [{maxProperties: 9}]}
