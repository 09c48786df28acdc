basepath: /a/b
target: {uri: "https://main.example.com:443/b"}
operations:
  - {id: live, http_match: [{path_template: /live}]}
  - {id: retired, http_match: [{path_template: /retired}], target: {target_server_id: old}}
