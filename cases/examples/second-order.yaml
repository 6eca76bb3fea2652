# The effectiveness factor rises along this bed as A is used up.
# 'thiele compare' shows what the textbook shortcuts cost.
format: 1
name: Second-order reaction, isothermal bed
source: Rawlings and Ekerdt, Chemical Reactor Analysis and Design Fundamentals, chapter 7

species:   # every species, inert ones included; {} where nothing more is needed
  A: {}
  B: {}
  inert: {}

kinetics:
  units: {rate: mol/(cm^3*s), concentration: mol/cm^3}   # the units that the formulas are written in
  basis: pellet   # a rate per volume must say of what: pellet or bed
  define:
    k: 2.25e5
  reactions:
    - equation: A -> B
      rate: k * c(A)^2

pellet:
  shape: sphere
  radius: 0.45 cm
  density: 0.68 g/cm^3
  diffusivity: 0.008 cm^2/s

bed:
  density: 0.60 g/cm^3
  energy: isothermal
  pressure-drop: none

feed:
  temperature: 550 K
  pressure: 4 atm
  flows: {A: 10 mol/s, inert: 10 mol/s}

target:
  conversion: {A: 75 %}
