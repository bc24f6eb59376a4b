#include "cli/watchdog.hpp"

#include "platform/scratch.hpp"
#include "platform/system.hpp"

namespace sapwood {

Watchdog::Watchdog()
    : watching_(std::async(std::launch::async, [ended = job_ended_.get_future()] {
          using namespace std::chrono_literals;
          const auto ends_within = [&](auto time) { return ended.wait_for(time) == std::future_status::ready; };
          while (!system::interrupted())
              if (ends_within(50ms)) return;
          if (ends_within(500ms)) return;
          Scratch::abandon_all();
          system::die_if_interrupted();
      })) {}

}  // namespace sapwood
