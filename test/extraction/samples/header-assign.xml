<AssignMessage async="false" continueOnError="false" enabled="true" name="GetURIPath">
<DisplayName>GetHeader</DisplayName>
<Set>
<Payload contentType="text/xml">
<ExtractHeader>{clientrequest.oauthtoken}</ExtractHeader>
</Payload></Set>
<IgnoreUnresolvedVariables>true</IgnoreUnresolvedVariables>
<AssignTo createNew="false" transport="http" type="request"/>
</AssignMessage>
