/* Dinic's maximum flow, from many supplies to many demands. */
#include "balance/flow.h"

#include <math.h>

#include "base/failure.h"
#include "base/sum.h"

enum { UNREACHED = -1 };

/* Arc a has two edges: 2a goes along it, and 2a + 1 goes back and can undo its flow. */
typedef struct {
    const Network *network;
    int *starts, *edges;    /* node v is left by the edges from starts[v] up to starts[v + 1] */
    double *carried;        /* by arc */
    double *left;           /* by node: the supply not yet sent, or the demand not yet met */
    int *level, *next_edge; /* by node */
    int *queue, *path;
} Flow;

static int edge_end(const Flow *flow, int edge) {
    Arc arc = flow->network->arcs.items[edge / 2];
    return edge % 2 ? arc.from : arc.to;
}

static int edge_back(int edge) {
    return edge ^ 1;
}

static double edge_room(const Flow *flow, int edge) {
    return edge % 2 ? flow->carried[edge / 2] : INFINITY;
}

static Flow flow_new(Arena *arena, const Network *network) {
    int nodes = network->nodes, edges = 2 * network->arcs.count;
    Flow flow = {.network = network,
                 .starts = NEW(arena, int, nodes + 1),
                 .edges = NEW(arena, int, edges),
                 .carried = NEW(arena, double, network->arcs.count),
                 .left = COPY(arena, network->supplies, nodes),
                 .level = NEW(arena, int, nodes),
                 .next_edge = NEW(arena, int, nodes),
                 .queue = NEW(arena, int, nodes),
                 .path = NEW(arena, int, nodes)};
    for (int edge = 0; edge < edges; edge++)
        flow.starts[edge_end(&flow, edge_back(edge))]++;
    for (int node = 0; node < nodes; node++)
        flow.starts[node + 1] += flow.starts[node];
    for (int edge = 0; edge < edges; edge++)
        flow.edges[--flow.starts[edge_end(&flow, edge_back(edge))]] = edge;
    return flow;
}

/* With a sign of 1, gives each node its distance from the supplies that are left, and with -1 its distance to the
 * demands. Those within the tolerance do not count. Returns whether a node of the other kind was reached. */
static bool find_levels(const Flow *flow, double sign, double tolerance) {
    int count = 0;
    bool reached = false;
    for (int node = 0; node < flow->network->nodes; node++) {
        flow->level[node] = sign * flow->left[node] > tolerance * flow->network->sizes[node] ? 0 : UNREACHED;
        flow->next_edge[node] = flow->starts[node];
        if (flow->level[node] == 0)
            flow->queue[count++] = node;
    }
    for (int i = 0; i < count; i++) {
        int node = flow->queue[i];
        reached = reached || sign * flow->left[node] < 0;
        for (int k = flow->starts[node]; k < flow->starts[node + 1]; k++) {
            int edge = flow->edges[k], end = edge_end(flow, edge);
            if (flow->level[end] == UNREACHED && edge_room(flow, sign > 0 ? edge : edge_back(edge)) > 0) {
                flow->level[end] = flow->level[node] + 1;
                flow->queue[count++] = end;
            }
        }
    }
    return reached;
}

/* Finds a path through rising levels to a demand, and returns its length, or 0 if there is none. */
static int find_path(const Flow *flow, int source) {
    int length = 0, node = source;
    while (flow->left[node] >= 0) {
        if (flow->next_edge[node] == flow->starts[node + 1]) {
            if (!length)
                return 0;
            node = edge_end(flow, edge_back(flow->path[--length]));
            flow->next_edge[node]++;
            continue;
        }
        int edge = flow->edges[flow->next_edge[node]], end = edge_end(flow, edge);
        if (flow->level[end] == flow->level[node] + 1 && edge_room(flow, edge) > 0) {
            flow->path[length++] = edge;
            node = end;
        } else {
            flow->next_edge[node]++;
        }
    }
    return length;
}

static void send_supply(const Flow *flow, int source) {
    while (flow->left[source] > 0) {
        int length = find_path(flow, source);
        if (!length)
            return;
        int sink = edge_end(flow, flow->path[length - 1]);
        double amount = fmin(flow->left[source], -flow->left[sink]);
        for (int i = 0; i < length; i++)
            amount = fmin(amount, edge_room(flow, flow->path[i]));
        for (int i = 0; i < length; i++)
            flow->carried[flow->path[i] / 2] += flow->path[i] % 2 ? -amount : amount;
        flow->left[source] -= amount;
        flow->left[sink] += amount;
    }
}

/* Takes the reached nodes that are connected to one of them, and marks them as unreached. */
static Ints take_connected(Arena *arena, const Flow *flow, int first) {
    Ints nodes = {0};
    PUSH(arena, nodes, first);
    flow->level[first] = UNREACHED;
    for (int i = 0; i < nodes.count; i++)
        for (int k = flow->starts[nodes.items[i]]; k < flow->starts[nodes.items[i] + 1]; k++) {
            int end = edge_end(flow, flow->edges[k]);
            if (flow->level[end] != UNREACHED)
                PUSH(arena, nodes, end);
            flow->level[end] = UNREACHED;
        }
    return nodes;
}

/* Each cut's surplus is summed again from the supplies, so the flow's rounding cannot make a false one. */
static void add_cuts(Arena *arena, const Flow *flow, double sign, double tolerance, Cuts *cuts) {
    find_levels(flow, sign, tolerance);
    for (int node = 0; node < flow->network->nodes; node++) {
        if (flow->level[node] == UNREACHED)
            continue;
        Ints nodes = take_connected(arena, flow, node);
        Sum surplus = {0};
        double size = 0;
        for (int i = 0; i < nodes.count; i++) {
            sum_add(&surplus, flow->network->supplies[nodes.items[i]]);
            size += flow->network->sizes[nodes.items[i]];
        }
        if (sign * sum_value(surplus) > tolerance * size)
            PUSH(arena, *cuts, (Cut){.nodes = nodes, .surplus = sum_value(surplus)});
    }
}

Cuts network_cuts(Arena *arena, const Network *network, double tolerance) {
    Cuts cuts = {0};
    for (int node = 0; node < network->nodes; node++)
        if (!isfinite(network->supplies[node]))
            return cuts;
    Arena *scratch = arena_new(arena);
    Flow flow = flow_new(scratch, network);
    while (find_levels(&flow, 1, 0)) {
        stop_if_cancelled();
        for (int node = 0; node < network->nodes; node++)
            send_supply(&flow, node);
    }
    add_cuts(arena, &flow, 1, tolerance, &cuts);
    add_cuts(arena, &flow, -1, tolerance, &cuts);
    arena_free(scratch);
    return cuts;
}
