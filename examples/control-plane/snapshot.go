package main

import (
	"fmt"
	"os"
	"path/filepath"

	discovery "github.com/envoyproxy/go-control-plane/envoy/service/discovery/v3"
	"github.com/envoyproxy/go-control-plane/pkg/cache/types"
	"github.com/envoyproxy/go-control-plane/pkg/cache/v3"
	"google.golang.org/protobuf/encoding/protojson"
)

// In the reverse of the order in which edgec writes them, so that the clusters are never older than the routes.
var files = []struct {
	name string
	kind types.ResponseType
}{{"rds.json", types.Route}, {"lds.json", types.Listener}, {"cds.json", types.Cluster}}

// readSnapshot keeps each file's own version, so that Envoy is sent only the types that changed.
func readSnapshot(folder string) (*cache.Snapshot, error) {
	snapshot := &cache.Snapshot{}
	for _, file := range files {
		resources, err := readResources(filepath.Join(folder, file.name))
		if err != nil {
			return nil, fmt.Errorf("%s: %w", file.name, err)
		}
		snapshot.Resources[file.kind] = resources
	}
	return snapshot, snapshot.Consistent()
}

func readResources(path string) (cache.Resources, error) {
	text, err := os.ReadFile(path)
	if err != nil {
		return cache.Resources{}, err
	}
	var response discovery.DiscoveryResponse
	if err := protojson.Unmarshal(text, &response); err != nil {
		return cache.Resources{}, err
	}
	resources := make([]types.Resource, len(response.Resources))
	for index, packed := range response.Resources {
		if resources[index], err = packed.UnmarshalNew(); err != nil {
			return cache.Resources{}, err
		}
	}
	return cache.NewResources(response.VersionInfo, resources), nil
}

// stateOf changes whenever one of the files does.
func stateOf(folder string) string {
	state := ""
	for _, file := range files {
		if info, err := os.Stat(filepath.Join(folder, file.name)); err != nil {
			state += fmt.Sprintln(err)
		} else {
			state += fmt.Sprintln(info.Size(), info.ModTime().UnixNano())
		}
	}
	return state
}
