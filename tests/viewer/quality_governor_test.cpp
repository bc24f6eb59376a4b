// On made-up series of frame times.
#include "viewer/quality_governor.hpp"

#include <gtest/gtest.h>

#include "base/random.hpp"

namespace sapwood::test {
namespace {

using Costs = std::array<double, QualityGovernor::levels.size()>;  // milliseconds a frame, at each level

struct Device {
    double refresh = 1000. / 60;  // milliseconds
    QualityGovernor governor;
    Key frames = 0;

    // Returns how many times the level changed. Times vary by a tenth, and one frame in fifty has a hitch.
    int play(const Costs& costs, double seconds) {
        int changes = 0;
        while (seconds > 0) {
            ++frames;
            const int rank = governor.rank();
            const double cost = costs.at(rank) * (0.9 + 0.2 * uniform(frames, 0)) + (frames % 50 == 0 ? 300 : 0);
            const double taken = std::ceil(cost / refresh) * refresh / 1000;
            governor.add_frame(taken);
            seconds -= taken;
            changes += governor.rank() != rank;
        }
        return changes;
    }
};

constexpr Costs strong_device{4, 3, 1, 1, 1}, weak_device{900, 500, 220, 130, 70};

TEST(QualityGovernor, AStrongDeviceSoonHasTheBestAndKeepsIt) {
    Device device;
    EXPECT_EQ(device.governor.level().grade, Grade::draft) << "for an early first picture";
    device.play(strong_device, 1.5);
    EXPECT_EQ(device.governor.rank(), 0);
    EXPECT_EQ(device.play(strong_device, 600), 0);
}

TEST(QualityGovernor, AWeakDeviceGivesUpDetailBeforePixels) {
    Device weak, middling;
    weak.play(weak_device, 3);
    EXPECT_EQ(weak.governor.level().resolution, 0.5f);
    EXPECT_EQ(weak.play(weak_device, 600), 0);
    EXPECT_EQ(middling.play({200, 120, 45, 30, 20}, 600), 0);
    EXPECT_EQ(middling.governor.level().resolution, 1);
}

TEST(QualityGovernor, ItFollowsTheSceneBothWays) {
    Device device;
    for (int round = 0; round < 3; ++round) {
        device.play(strong_device, 30);
        EXPECT_EQ(device.governor.rank(), 0);
        device.play(weak_device, 12);
        EXPECT_EQ(device.governor.rank(), 4);
    }
}

TEST(QualityGovernor, ItDoesNotPumpWhereTheNextLevelIsJustTooSlow) {
    for (const double refresh : {1000. / 30, 1000. / 60, 1000. / 144}) {
        for (const Costs& costs : {Costs{30, 14, 6, 4, 3}, {90, 48, 14, 9, 6}, {400, 200, 85, 30, 16}}) {
            Device device{refresh};
            device.play(costs, 60);
            EXPECT_LE(device.play(costs, 540), 4) << refresh << ", " << costs[0];
        }
    }
}

TEST(QualityGovernor, APhoneThatIsHeldAt30FramesASecondStillGetsDetail) {
    Device device{1000. / 30};
    device.play(strong_device, 3);
    EXPECT_EQ(device.governor.level().grade, Grade::good);
    EXPECT_EQ(device.play(strong_device, 600), 0);
}

}  // namespace
}  // namespace sapwood::test
