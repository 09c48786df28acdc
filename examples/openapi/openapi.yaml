openapi: 3.0.3
info:
  title: Library
  version: "1.0"
servers:
  - url: https://library.example.com/v1

x-Apigee-Policies:
  $ref: ./policies.yaml#/Policies
x-Apigee-PostFlow:
  Response:
    - Step: { Name: AM-HideServer }

paths:
  /books/{isbn}:
    get:
      operationId: getBook
      summary: One book
      parameters:
        - { name: isbn, in: path, required: true, schema: { type: string } }
      responses:
        "200": { description: The book }
  /loans:
    post:
      operationId: lend
      summary: Borrow a book
      x-Apigee-Flow:
        Request:
          - Step: { Name: EV-Loan }
          - Step: { Name: RF-TooLong, Condition: loan.days > 28 }
      responses:
        "201": { description: The loan }
        "422": { description: The loan is too long }
