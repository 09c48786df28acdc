basepath: /payments/v1
target:
  target_server_id: ledger
