#pragma once

#include "growth/shoots/shoots.hpp"

namespace sapwood {

// Lets the four ideas outweigh a species' habit. A strong leader never divides and draws the crown up, a weak one keeps
// its low limbs, and a strong pull to the sun overcomes the urge to rise. A short life or a low outline shrinks the
// whole tree. With no reach, nothing changes.
Shoots balanced(Shoots shoots);

}  // namespace sapwood
