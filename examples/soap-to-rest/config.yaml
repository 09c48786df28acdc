# A JSON API in front of a SOAP service. Both stylesheets compile to Lua, so only Envoy runs.
basepath: /inventory
target:
  uri: https://erp.example.com

policies:
  # The request starts as an empty document, which the stylesheet turns into the envelope.
  - AssignMessage:
      .name: AM-Post
      Set:
        Verb: POST
        Headers:
          Header: { .name: SOAPAction, .@: '"urn:example:inventory#GetStock"' }
        Payload: { .contentType: text/xml; charset=utf-8, .@: <empty/> }

  # A parameter stays text, whatever the client puts in it.
  - XSL:
      .name: XSL-Envelope
      ResourceURL: xsl://envelope.xsl
      Parameters:
        Parameter: { .name: sku, .ref: request.queryparam.sku }

  - XSL:
      .name: XSL-Json
      ResourceURL: xsl://json.xsl
      OutputVariable: json

  - AssignMessage:
      .name: AM-Json
      Set:
        Payload: { .contentType: application/json, .@: "{json}" }

  - RaiseFault:
      .name: RF-NoSku
      FaultResponse:
        Set:
          StatusCode: 400
          Payload: { .contentType: application/json, .@: '{"error": "sku is required"}' }

  - AssignMessage:
      .name: AM-BadGateway
      Set:
        StatusCode: 502

# SOAP sends its faults with status 500.
fault_rules:
  - FaultRule:
      .name: soap-fault
      Condition: fault.name = "ErrorResponseCode" and response.header.content-type =| "text/xml"
      .@: [{ Step: { Name: XSL-Json } }, { Step: { Name: AM-Json } }, { Step: { Name: AM-BadGateway } }]

operations:
  - id: getStock
    http_match:
      - { path_template: /stock, method: GET }
    flow:
      Request:
        - Step: { Name: RF-NoSku, Condition: request.queryparam.sku = null }
        - Step: { Name: AM-Post }
        - Step: { Name: XSL-Envelope }
      Response:
        - Step: { Name: XSL-Json }
        - Step: { Name: AM-Json }
    http_request_transforms:
      path: /soap/inventory
      query:
        remove: [sku]
