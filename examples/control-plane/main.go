// Serves the files of `edgec build --format xds --config-source ads` to any number of Envoys.
// It is an example to build on: it has no TLS, and asks no Envoy who it is.
package main

import (
	"context"
	"flag"
	"log"
	"net"
	"time"

	core "github.com/envoyproxy/go-control-plane/envoy/config/core/v3"
	discovery "github.com/envoyproxy/go-control-plane/envoy/service/discovery/v3"
	"github.com/envoyproxy/go-control-plane/pkg/cache/v3"
	"github.com/envoyproxy/go-control-plane/pkg/server/sotw/v3"
	"github.com/envoyproxy/go-control-plane/pkg/server/v3"
	"google.golang.org/grpc"
	"google.golang.org/grpc/keepalive"
)

const fleet = "fleet"

// oneFleet gives every Envoy the same snapshot, whatever its node id.
type oneFleet struct{}

func (oneFleet) ID(*core.Node) string { return fleet }

func main() {
	folder := flag.String("dir", "out", "the folder that edgec writes to")
	address := flag.String("listen", "127.0.0.1:18000", "where to serve ADS")
	flag.Parse()

	snapshots := cache.NewSnapshotCache(true, oneFleet{}, nil)
	go follow(*folder, snapshots)

	// The bootstrap pings every 30 seconds, which gRPC's default policy takes for abuse.
	grpcServer := grpc.NewServer(grpc.KeepaliveEnforcementPolicy(
		keepalive.EnforcementPolicy{MinTime: 10 * time.Second, PermitWithoutStream: true}))
	// Ordered, so that clusters arrive before the routes that use them.
	ads := server.NewServer(context.Background(), snapshots,
		server.CallbackFuncs{StreamRequestFunc: logRejection}, sotw.WithOrderedADS())
	discovery.RegisterAggregatedDiscoveryServiceServer(grpcServer, ads)

	listener, err := net.Listen("tcp", *address)
	if err != nil {
		log.Fatal(err)
	}
	log.Printf("serving ADS on %s", listener.Addr())
	log.Fatal(grpcServer.Serve(listener))
}

// follow publishes the folder whenever it changes. While it cannot be read, the last good snapshot stays.
func follow(folder string, snapshots cache.SnapshotCache) {
	var seen string
	for ; ; time.Sleep(100 * time.Millisecond) {
		state := stateOf(folder)
		if state == seen {
			continue
		}
		seen = state
		snapshot, err := readSnapshot(folder)
		if err == nil {
			err = snapshots.SetSnapshot(context.Background(), fleet, snapshot)
		}
		if err != nil {
			log.Printf("not published: %v", err)
		} else {
			log.Printf("published %s", folder)
		}
	}
}

func logRejection(_ context.Context, stream int64, request *discovery.DiscoveryRequest) error {
	if detail := request.GetErrorDetail(); detail != nil {
		log.Printf("stream %d rejected %s: %s", stream, request.GetTypeUrl(), detail.GetMessage())
	}
	return nil
}
