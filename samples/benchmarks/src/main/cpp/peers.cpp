// The paper's four queries in C++ and OpenMP. Each has the same method and the same rounds as its
// Flash program, and is otherwise written as a C++ programmer would: with atomics, and with the
// choice between scattering and gathering made by hand.
//
// It takes a file of rows, and speaks the protocol of dev.flashlang.benchmarks.tasks.TaskServer.

#include <omp.h>

#include <algorithm>
#include <cstdint>
#include <fstream>
#include <iostream>
#include <numeric>
#include <stdexcept>
#include <string>
#include <vector>

namespace {

using Vertices = std::vector<int32_t>;
using Answer = std::vector<int64_t>;

// Smaller sets are not worth waking the other threads for.
constexpr size_t kSerial = 64;

struct Slice {
  const int32_t *first, *last;
  const int32_t *begin() const { return first; }
  const int32_t *end() const { return last; }
};

struct Rows {
  std::vector<int64_t> offsets;
  Vertices targets;

  Slice of(int32_t v) const {
    return {targets.data() + offsets[v], targets.data() + offsets[v + 1]};
  }
  int32_t degree(int32_t v) const { return offsets[v + 1] - offsets[v]; }
};

struct Graph {
  int32_t size;
  bool directed;
  Rows out, reversed;

  const Rows &in() const { return directed ? reversed : out; }
};

template <typename T>
void read(std::istream &file, T *values, size_t count) {
  if (!file.read(reinterpret_cast<char *>(values), count * sizeof(T))) {
    throw std::runtime_error("the file of rows is missing or cut short");
  }
}

Graph load(const char *path) {
  std::ifstream file(path, std::ios::binary);
  Graph graph;
  int64_t entries, vertices;
  read(file, &graph.directed, 1);
  read(file, &entries, 1);
  read(file, &vertices, 1);
  graph.size = vertices;
  for (Rows *rows : {&graph.out, &graph.reversed}) {
    if (rows == &graph.out || graph.directed) {
      rows->offsets.resize(vertices + 1);
      rows->targets.resize(entries);
      read(file, rows->offsets.data(), vertices + 1);
      read(file, rows->targets.data(), entries);
    }
  }
  return graph;
}

// Calls visit(v, found) on each vertex in parallel, and returns all that the calls found.
template <typename Visit>
Vertices collect(const Vertices &vertices, Visit visit) {
  Vertices all;
  int chunk = std::clamp<size_t>(vertices.size() / 256, 1, 1024);
#pragma omp parallel if (vertices.size() > kSerial)
  {
    Vertices found;
#pragma omp for schedule(dynamic, chunk) nowait
    for (size_t i = 0; i < vertices.size(); i++) {
      visit(vertices[i], found);
    }
#pragma omp critical
    all.insert(all.end(), found.begin(), found.end());
  }
  return all;
}

template <typename Test>
Vertices filter(const Vertices &vertices, Test test) {
  return collect(vertices, [&](int32_t v, Vertices &found) {
    if (test(v)) found.push_back(v);
  });
}

template <typename Action>
void each(const Vertices &vertices, Action action) {
#pragma omp parallel for if (vertices.size() > 16 * kSerial)
  for (size_t i = 0; i < vertices.size(); i++) {
    action(vertices[i]);
  }
}

Vertices every(const Graph &graph) {
  Vertices all(graph.size);
  std::iota(all.begin(), all.end(), 0);
  return all;
}

// Returns whether a frontier has more than one edge in `share`.
bool is_dense(const Vertices &frontier, const Rows &rows, int share) {
  int64_t edges = 0;
#pragma omp parallel for reduction(+ : edges) if (frontier.size() > 16 * kSerial)
  for (size_t i = 0; i < frontier.size(); i++) {
    edges += rows.degree(frontier[i]);
  }
  return edges * share > static_cast<int64_t>(rows.targets.size());
}

// Lowers a value atomically, and returns what it was.
int32_t lower(int32_t &value, int32_t bound) {
  int32_t old = __atomic_load_n(&value, __ATOMIC_RELAXED);
  while (bound < old && !__atomic_compare_exchange_n(&value, &old, bound, true, __ATOMIC_RELAXED,
                                                     __ATOMIC_RELAXED)) {
  }
  return old;
}

// Spreads the lowest label in rounds, among the vertices that are open. The others hold INT32_MAX.
template <typename IsOpen>
void spread(const Graph &graph, const Vertices &open, IsOpen is_open, Vertices &label,
            Vertices &next) {
  each(open, [&](int32_t v) { label[v] = next[v] = v; });
  for (Vertices active = open; !active.empty();) {
    if (is_dense(active, graph.out, 4)) {
      active = filter(open, [&](int32_t v) {
        int32_t least = label[v];
        for (int32_t u : graph.in().of(v)) least = std::min(least, label[u]);
        next[v] = least;
        return least < label[v];
      });
    } else {
      active = collect(active, [&](int32_t u, Vertices &found) {
        int32_t offer = label[u];
        for (int32_t v : graph.out.of(u)) {
          if (offer < next[v] && is_open(v) && lower(next[v], offer) == label[v]) {
            found.push_back(v);
          }
        }
      });
    }
    each(active, [&](int32_t v) { label[v] = next[v]; });
  }
}

Vertices components(const Graph &graph) {
  Vertices label(graph.size), next(graph.size);
  spread(graph, every(graph), [](int32_t) { return true; }, label, next);
  return label;
}

Vertices strong_components(const Graph &graph) {
  Vertices colour(graph.size), next(graph.size), component(graph.size, -1);
  auto is_open = [&](int32_t v) { return component[v] < 0; };
  for (Vertices rest = every(graph); !rest.empty();) {
    spread(graph, rest, is_open, colour, next);
    Vertices active = filter(rest, [&](int32_t v) { return colour[v] == v; });
    each(active, [&](int32_t v) { component[v] = v; });
    while (!active.empty()) {
      if (is_dense(active, graph.in(), 20)) {
        active = filter(rest, [&](int32_t v) {
          Slice targets = graph.out.of(v);
          return is_open(v) && std::any_of(targets.begin(), targets.end(),
                                           [&](int32_t u) { return component[u] == colour[v]; });
        });
        each(active, [&](int32_t v) { component[v] = colour[v]; });
      } else {
        active = collect(active, [&](int32_t u, Vertices &found) {
          for (int32_t v : graph.in().of(u)) {
            if (is_open(v) && colour[v] == colour[u] &&
                __sync_bool_compare_and_swap(&component[v], -1, colour[u])) {
              found.push_back(v);
            }
          }
        });
      }
    }
    rest = filter(rest, [&](int32_t v) {
      if (!is_open(v)) colour[v] = INT32_MAX;
      return is_open(v);
    });
  }
  return component;
}

Vertices cores(const Graph &graph) {
  Vertices core(graph.size);
  Vertices remaining = every(graph);
  each(remaining, [&](int32_t v) { core[v] = graph.out.degree(v); });
  while (!remaining.empty()) {
    int32_t k = INT32_MAX;
#pragma omp parallel for reduction(min : k) if (remaining.size() > 16 * kSerial)
    for (size_t i = 0; i < remaining.size(); i++) {
      k = std::min(k, core[remaining[i]]);
    }
    Vertices layer = filter(remaining, [&](int32_t v) { return core[v] == k; });
    while (!layer.empty()) {
      layer = collect(layer, [&](int32_t u, Vertices &found) {
        for (int32_t v : graph.out.of(u)) {
          if (core[v] > k) {
            int32_t before = __atomic_fetch_sub(&core[v], 1, __ATOMIC_RELAXED);
            if (before == k + 1) found.push_back(v);
            if (before <= k) __atomic_fetch_add(&core[v], 1, __ATOMIC_RELAXED);
          }
        }
      });
    }
    remaining = filter(remaining, [&](int32_t v) { return core[v] > k; });
  }
  return core;
}

int64_t butterflies(const Graph &graph) {
  Vertices degree(graph.size);
  each(every(graph), [&](int32_t v) { degree[v] = graph.out.degree(v); });
  int64_t cycles = 0;
#pragma omp parallel reduction(+ : cycles)
  {
    Vertices paths(graph.size), touched;
#pragma omp for schedule(dynamic, 64)
    for (int32_t top = 0; top < graph.size; top++) {
      int32_t bound = degree[top];
      auto is_below = [&](int32_t v) { return degree[v] < bound || (degree[v] == bound && v < top); };
      for (int32_t middle : graph.out.of(top)) {
        if (!is_below(middle)) continue;
        for (int32_t opposite : graph.out.of(middle)) {
          if (!is_below(opposite)) continue;
          int32_t before = paths[opposite]++;
          if (before == 0) touched.push_back(opposite);
          cycles += before;
        }
      }
      for (int32_t v : touched) paths[v] = 0;
      touched.clear();
    }
  }
  return cycles;
}

// Returns the number of components, the size of the largest, and the sum of the labels.
Answer of_components(const Vertices &labels) {
  Vertices sizes(labels.size());
  for (int32_t label : labels) sizes[label]++;
  return {std::count_if(sizes.begin(), sizes.end(), [](int32_t size) { return size > 0; }),
          *std::max_element(sizes.begin(), sizes.end()),
          std::accumulate(labels.begin(), labels.end(), int64_t{0})};
}

// Runs a task, and returns its seconds.
double run(const Graph &graph, const std::string &task, Answer &answer) {
  double start = omp_get_wtime();
  Vertices values;
  if (task == "cc-basic") {
    values = components(graph);
  } else if (task == "scc-basic") {
    values = strong_components(graph);
  } else if (task == "core") {
    values = cores(graph);
  } else if (task == "butterflies") {
    answer = {butterflies(graph)};
  } else {
    throw std::runtime_error("there is no task " + task);
  }
  double seconds = omp_get_wtime() - start;
  if (task == "core") {
    answer = {*std::max_element(values.begin(), values.end()),
              std::accumulate(values.begin(), values.end(), int64_t{0})};
  } else if (!values.empty()) {
    answer = of_components(values);
  }
  return seconds;
}

}  // namespace

int main(int count, char **arguments) try {
  if (count != 2) throw std::runtime_error("give one file of rows");
  double start = omp_get_wtime();
  Graph graph = load(arguments[1]);
  std::cout << omp_get_wtime() - start << std::endl;
  Answer answer;
  for (std::string command, task, source; std::cin >> command;) {
    if (command == "run" && std::cin >> task >> source) {
      std::cout << run(graph, task, answer);
    } else {
      for (int64_t value : answer) std::cout << value << ' ';
    }
    std::cout << std::endl;
  }
} catch (const std::exception &e) {
  std::cerr << "peers: " << e.what() << std::endl;
  return 1;
}
