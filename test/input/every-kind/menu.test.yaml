input: .
cases:
  - name: a dish is a plat, née assiette
    request:
      line: GET /caf%C3%A9/dishes/7
    expect:
      upstream:
        line: GET /v1/plats/7/
        headers: { x-dish: crème }
