<FaultRule name="Extract Variable Faults">
<Step>
<Name>AM-CustomErrorMessage</Name>
<Condition>(fault.name = "SourceMessageNotAvailable") </Condition>
</Step>
<Condition>(extractvariables.EM-ParseJsonResponse.failed = true) </Condition>
</FaultRule>
