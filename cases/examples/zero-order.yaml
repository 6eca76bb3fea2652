# Once the modulus is large enough, A runs out inside the pellet.
# The report of 'thiele run --out' shows the dead core grow along the bed.
format: 1
name: Zero-order reaction with a growing dead core

species:   # every species, inert ones included; {} where nothing more is needed
  A: {}
  B: {}

kinetics:
  units: {rate: mol/(cm^3*s), concentration: mol/cm^3}   # the units that the formulas are written in
  basis: pellet   # a rate per volume must say of what: pellet or bed
  define:
    k: 1e-5
  reactions:
    - equation: A -> B
      rate: k   # it stops wherever A has run out

pellet:
  shape: sphere
  radius: 0.3 cm
  density: 0.85 g/cm^3
  diffusivity: 0.007 cm^2/s

bed:
  density: 0.6 g/cm^3
  energy: isothermal
  pressure-drop: none

feed:
  temperature: 450 K
  pressure: 1.5 atm
  flows: {A: 12 mol/s}

target:
  conversion: {A: 97 %}
