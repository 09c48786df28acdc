<MessageLogging name="ML-Done">
  <Syslog><Message>{table} {total}</Message></Syslog>
</MessageLogging>
