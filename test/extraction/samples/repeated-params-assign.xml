<AssignMessage async="false" continueOnError="false" enabled="true" name="GetURIPath">
<DisplayName>GetQP</DisplayName>
<Set>
<Payload contentType="text/xml">
<ExtractQP1>{queryinfo.firstWeather}</ExtractQP1>
<ExtractQP2>{queryinfo.secondWeather}</ExtractQP2>
</Payload></Set>
<IgnoreUnresolvedVariables>true</IgnoreUnresolvedVariables>
<AssignTo createNew="false" transport="http" type="request"/>
</AssignMessage>
