<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<ExtractVariables name="EV-Order" continueOnError="true">
  <URIPath>
    <Pattern ignoreCase="true">/café/{table}</Pattern>
  </URIPath>
  <JSONPayload>
    <Variable name="total" type="integer"><JSONPath>$.lines[?(@.n > 1)].length()</JSONPath></Variable>
  </JSONPayload>
  <XMLPayload>
    <Variable name="total"><XPath>count(//line)</XPath></Variable>
  </XMLPayload>
</ExtractVariables>
