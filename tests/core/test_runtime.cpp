#include <set>

#include "check.h"
#include "primitives/random.h"
#include "primitives/sequence.h"
#include "runtime/cpu.h"

using namespace whp;

TEST("nested loops visit each index once") {
  std::vector<int> visits(40 * 20000, 0);
  run_tasks(40, [&](size_t i) { parallel_for(20000, [&](size_t j) { ++visits[i * 20000 + j]; }); });
  CHECK(visits == std::vector<int>(visits.size(), 1));
}

TEST("a lane belongs to one running task at a time") {
  PerLane<int> busy;
  run_tasks(1000, [&](size_t /*task*/) {
    CHECK(add_shared(busy.local(), 1) == 1);
    std::this_thread::yield();
    add_shared(busy.local(), -1);
  });
}

TEST("one thread means the caller's") {
  const Call call({1, 0, false, nullptr});
  const auto caller = std::this_thread::get_id();
  run_tasks(100, [&](size_t /*task*/) { CHECK(std::this_thread::get_id() == caller); });
}

TEST("an exception in a nested task reaches the caller") {
  const Call call({thread_count(), 0, false, nullptr});
  CHECK(throws<std::range_error>([] {
    run_tasks(50, [](size_t i) {
      run_tasks(50, [i](size_t j) {
        if (i == 31 && j == 17) throw std::range_error("from a task");
      });
    });
  }));
}

TEST("a poll that throws stops tasks that would run for ever") {
  const auto caller = std::this_thread::get_id();
  const Call call({thread_count(), 0, false, [caller](double /*progress*/) {
                     CHECK(std::this_thread::get_id() == caller);
                     throw std::range_error("interrupt");
                   }});
  CHECK(throws<std::range_error>([] {
    run_tasks(100, [](size_t /*task*/) {
      for (;;) count_work(1000);
    });
  }));
}

TEST("work is charged to the innermost phase") {
  const Call call({thread_count(), 0, true, nullptr});
  {
    const Phase outer("outer");
    count_work(5);
    for (int i = 0; i < 2; ++i) {
      const Phase inner("inner");
      parallel_for(100000, [](size_t /*i*/) {});
    }
    count_work(2);
  }
  CHECK(call.phases().size() == 2);
  CHECK(call.phases()[0].counts[0] == 7 && call.phases()[1].counts[0] == 200000);
}

TEST("the span is the serial steps and the longest task of each loop") {
  const Call call({thread_count(), 0, true, nullptr});
  const Phase phase("all");
  count_work(5);
  run_tasks(10, [](size_t i) {
    count_work(i);
    run_tasks(4, [i](size_t j) { count_work(i == 2 ? 100 * j : 1); });
  });
  run_tasks(3, [](size_t i) { count_work(10 * i); });
  CHECK(call.phases()[0].counts[static_cast<size_t>(Counter::span)] == 5 + (2 + 300) + 20);
}

TEST("a job beside the tasks runs on the calling thread") {
  const auto caller = std::this_thread::get_id();
  std::atomic<int> done{0};
  run_beside([&] { done += std::this_thread::get_id() == caller ? 1000 : 0; }, 50,
             [&](size_t /*task*/) { ++done; });
  CHECK(done == 1050);
}

TEST("live buffers never overlap, however they are reused") {
  constexpr size_t kPage = 4096;
  RandomStream stream(Random(1));
  std::vector<Buffer<uint8_t>> buffers(12);
  for (int turn = 0; turn < 300; ++turn) {
    if (turn % 50 == 0) keep_spares(turn != 100);
    const size_t mark = stream.below(buffers.size());
    Buffer<uint8_t>& buffer = buffers[mark];
    for (size_t i = 0; i < buffer.size(); i += kPage) CHECK(buffer[i] == mark);
    buffer = Buffer<uint8_t>(stream.below(size_t{1} << (18 + stream.below(6))));
    for (size_t i = 0; i < buffer.size(); i += kPage) buffer[i] = mark;
  }
}

// The caller's own task ends only once a worker has begun the other.
static void run_unevenly(FunctionRef<void()> long_task) {
  std::atomic<bool> begun{false};
  run_beside(
      [&] {
        while (!begun) std::this_thread::yield();
      },
      1,
      [&](size_t /*task*/) {
        begun = true;
        long_task();
      });
}

TEST("a poll stops a worker that the calling thread is only waiting for") {
  const Call call({2, 0, false, [](double /*progress*/) { throw std::range_error("interrupt"); }});
  CHECK(throws<std::range_error>([] {
    run_unevenly([] {
      for (;;) count_work(1000);
    });
  }));
}

TEST("a waiting thread helps with the loops of those that it waits for") {
  const Call call({2, 0, false, nullptr});
  std::atomic<int> arrived{0};
  run_unevenly([&] {
    run_tasks(2, [&](size_t /*task*/) {
      ++arrived;
      while (arrived < 2) std::this_thread::yield();
    });
  });
  CHECK(arrived == 2);
}
