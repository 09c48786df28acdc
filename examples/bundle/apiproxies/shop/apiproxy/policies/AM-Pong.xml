<AssignMessage name="AM-Pong">
  <Set>
    <Payload contentType="application/json">{"proxy": "{apiproxy.name}"}</Payload>
  </Set>
</AssignMessage>
