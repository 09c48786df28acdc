<AssignMessage name="AM-Reference">
  <AssignVariable>
    <Name>reference</Name>
    <Template>{prefix}-{firstnonnull(request.header.x-reference,messageid)}</Template>
  </AssignVariable>
  <Set>
    <Headers><Header name="x-reference">{reference}</Header></Headers>
  </Set>
</AssignMessage>
