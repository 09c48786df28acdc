<AssignMessage name="AM-Tag">
  <Set>
    <Headers>
      <Header name="x-environment">{environment.name}</Header>
    </Headers>
  </Set>
</AssignMessage>
