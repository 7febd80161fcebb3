/* The words of the steps in tell-peeling.c. For a group, the step's detail is its index. */
#pragma once

#include "engine/story/narrator.h"

void lac_narrate_peeling_phase (LacNarrator *narrator);
void lac_narrate_group (LacNarrator *narrator);
void lac_narrate_suggestions (LacNarrator *narrator);
void lac_narrate_subtraction (LacNarrator *narrator);
void lac_narrate_peeled_prime (LacNarrator *narrator);
void lac_narrate_shift_product (LacNarrator *narrator);
void lac_narrate_peeled_lanes (LacNarrator *narrator);
void lac_narrate_joined_powers (LacNarrator *narrator);
void lac_narrate_system (LacNarrator *narrator);
void lac_narrate_solved_system (LacNarrator *narrator);
void lac_narrate_unsolved_system (LacNarrator *narrator);
void lac_narrate_rest (LacNarrator *narrator);
/* The detail tells whether the form has just been rewritten. */
void lac_narrate_parts (LacNarrator *narrator);
