<SharedFlow name="default">
  <Step><Name>AM-Tag</Name></Step>
</SharedFlow>
