<SharedFlow name="default">
  <Step><Name>AM-Reference</Name></Step>
</SharedFlow>
