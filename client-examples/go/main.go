// Client lists the objectives, solves with progress and a deadline, verifies, and handles an error.
package main

//go:generate buf generate

import (
	"context"
	"encoding/csv"
	"fmt"
	"log"
	"os"
	"strconv"
	"time"

	"google.golang.org/genproto/googleapis/rpc/errdetails"
	"google.golang.org/grpc"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/credentials/insecure"
	"google.golang.org/grpc/status"

	pb "example.com/client/gen/roundcut/v1"
)

// maxReplyBytes replaces gRPC's default of 4 MiB, which a reply with a certificate soon passes.
const maxReplyBytes = 256 << 20

func main() {
	log.SetFlags(0)
	if len(os.Args) != 3 {
		log.Fatal("usage: client HOST:PORT TOWNS.csv")
	}
	if err := run(os.Args[1], os.Args[2]); err != nil {
		log.Fatal(err)
	}
}

// run places four depots among the towns.
func run(address, path string) error {
	towns, err := readTowns(path)
	if err != nil {
		return err
	}
	problem := &pb.Problem{Objective: "k-median", Parameters: map[string]string{"k": "4"}, Instance: towns}

	conn, err := grpc.NewClient(address,
		grpc.WithTransportCredentials(insecure.NewCredentials()),
		grpc.WithDefaultCallOptions(grpc.MaxCallRecvMsgSize(maxReplyBytes)))
	if err != nil {
		return err
	}
	defer conn.Close()
	client := pb.NewRoundcutServiceClient(conn)
	ctx, cancel := context.WithTimeout(context.Background(), 2*time.Minute)
	defer cancel()

	listed, err := client.ListObjectives(ctx, &pb.ListObjectivesRequest{})
	if err != nil {
		return err
	}
	fmt.Print("objectives:")
	for _, objective := range listed.GetObjectives() {
		fmt.Print(" ", objective.GetName())
	}
	fmt.Println()

	result, err := solve(ctx, client, problem)
	if err != nil {
		return err
	}
	for _, center := range result.GetCenters() {
		fmt.Printf("centre: %.4f %.4f\n", center.GetCoordinates()[0], center.GetCoordinates()[1])
	}
	fmt.Printf("cost: %.2f\nlower bound: %.2f\n", result.GetCost(), result.GetLowerBound())

	verdict, err := client.Verify(ctx, &pb.VerifyRequest{Proof: &pb.Proof{Problem: problem, Result: result}})
	if err != nil {
		return err
	}
	if verdict.GetValid() {
		fmt.Println("proof: valid")
	} else {
		fmt.Println("proof:", verdict.GetReason())
	}

	problem.Parameters["k"] = "0"
	if _, err = solve(ctx, client, problem); status.Code(err) != codes.InvalidArgument {
		return err
	}
	fmt.Println("k = 0:", describe(status.Convert(err)))
	return nil
}

// solve prints the progress. The server sends its best answer just before the deadline.
func solve(ctx context.Context, client pb.RoundcutServiceClient, problem *pb.Problem) (*pb.Result, error) {
	ctx, cancel := context.WithTimeout(ctx, time.Minute)
	defer cancel()
	stream, err := client.SolveWithProgress(ctx, &pb.SolveWithProgressRequest{
		Problem: problem,
		Options: &pb.SolveOptions{IncludeCertificate: true},
	})
	if err != nil {
		return nil, err
	}
	for {
		event, err := stream.Recv()
		if err != nil {
			return nil, err
		}
		if result := event.GetResult(); result != nil {
			return result, nil
		}
		log.Printf("gap %.2f%%", 100*event.GetProgress().GetGap())
	}
}

// describe gives an error's stable reason and the field at fault, or else its message.
func describe(failure *status.Status) string {
	for _, detail := range failure.Details() {
		if info, ok := detail.(*errdetails.ErrorInfo); ok {
			return info.GetReason() + " at " + info.GetMetadata()["field"]
		}
	}
	return failure.Message()
}

// readTowns reads a file with the columns name, lat, lon and population.
func readTowns(path string) (*pb.Instance, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	reader := csv.NewReader(file)
	reader.FieldsPerRecord = 4
	rows, err := reader.ReadAll()
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	points := &pb.Points{Dimension: 2, Metric: pb.Metric_METRIC_GREAT_CIRCLE}
	towns := &pb.Instance{Space: &pb.Instance_Points{Points: points}}
	for row := 1; row < len(rows); row++ {
		var values [3]float64
		for i := range values {
			if values[i], err = strconv.ParseFloat(rows[row][i+1], 64); err != nil {
				return nil, fmt.Errorf("%s, row %d: %w", path, row, err)
			}
		}
		points.Coordinates = append(points.Coordinates, values[0], values[1])
		towns.Weights = append(towns.Weights, values[2])
	}
	return towns, nil
}
