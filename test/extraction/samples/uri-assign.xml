<AssignMessage async="false" continueOnError="false" enabled="true" name="AssignPayload">
<DisplayName>AssignPayload</DisplayName>
<Set>
<Payload contentType="text/xml">
<IdExtractedFromURI>{urirequest.id}</IdExtractedFromURI>
</Payload></Set>
<IgnoreUnresolvedVariables>true</IgnoreUnresolvedVariables>
<AssignTo createNew="true" transport="http" type="request">newRequest</AssignTo>
</AssignMessage>
