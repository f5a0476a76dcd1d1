/*
 * Reading a long column that has no shape for the kernel, such as 05-Mar-2024, by the templates
 * that its elements have shown so far. An element finds its own template by a hash of all but its
 * digits.
 */
#ifndef DAYCALC_ARRAY_TEMPLATES_H
#define DAYCALC_ARRAY_TEMPLATES_H

#include "array/job.h"

/*
 * It gives what the element function of a dc_parse_call gives. No name of the pattern has a digit.
 */
dc_elements daycalc_private_read_by_templates;

#endif
