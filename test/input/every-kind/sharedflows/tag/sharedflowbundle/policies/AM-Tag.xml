<AssignMessage name="AM-Tag">
  <Set>
    <Headers><Header name="x-tag">{environment.name}</Header></Headers>
  </Set>
</AssignMessage>
