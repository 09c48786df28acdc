<ExtractVariables name="ExtractVariables-1">
  <Source>request</Source> <QueryParam name="w.2"><Pattern ignoreCase="true">{secondW}</Pattern>
  </QueryParam>
  <VariablePrefix>urirequest</VariablePrefix>
  <IgnoreUnresolvedVariables>true</IgnoreUnresolvedVariables>
</ExtractVariables>
