swagger: '2.0'
info: {title: Shop, version: '1'}
host: shop.example
basePath: /v1
schemes: [https]
consumes: [application/x-www-form-urlencoded]
securityDefinitions:
  basic: {type: basic}
  login: {type: oauth2, flow: application, tokenUrl: 'https://shop.example/t', scopes: {}}
paths:
  /orders/{id}:
    post:
      security: [{basic: []}]
      parameters:
        - &id {name: id, in: path, required: true, type: string, format: uuid}
        - {name: tags, in: formData, required: true, type: array, collectionFormat: pipes, items: {type: integer, maximum: 4}}
    put:
      consumes: [application/json]
      parameters:
        - *id
        - {name: body, in: body, schema: {$ref: '#/definitions/Order'}}
definitions:
  Order: {discriminator: kind, required: [kind], properties: {kind: {type: string}}, additionalProperties: {type: number}}
