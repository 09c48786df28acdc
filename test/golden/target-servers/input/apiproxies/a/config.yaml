basepath: /a
target: {target_server_id: main}
