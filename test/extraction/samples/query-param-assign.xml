<AssignMessage async="false" continueOnError="false" enabled="true" name="GetURIPath">
<DisplayName>GetQP</DisplayName>
<Set>
<Payload contentType="text/xml">
<ExtractQP>{queryinfo.dbncode}</ExtractQP>
</Payload></Set>
<IgnoreUnresolvedVariables>true</IgnoreUnresolvedVariables>
<AssignTo createNew="false" transport="http" type="request"/>
</AssignMessage>
