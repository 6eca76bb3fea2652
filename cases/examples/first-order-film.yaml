# The first-order bed again, with a film that more than doubles the catalyst needed.
format: 1
name: First-order reaction behind a film
source: Rawlings and Ekerdt, Chemical Reactor Analysis and Design Fundamentals, chapter 7

species:   # every species, inert ones included; {} where nothing more is needed
  A: {}
  B: {}

kinetics:
  units: {rate: mol/(cm^3*s), concentration: mol/cm^3}   # the units that the formulas are written in
  basis: pellet   # a rate per volume must say of what: pellet or bed
  define:
    k: 2.61
  reactions:
    - equation: A -> B
      rate: k * c(A)

pellet:
  shape: sphere
  radius: 0.3 cm
  density: 0.85 g/cm^3
  diffusivity: 0.007 cm^2/s

film:
  mass-transfer: 0.07 cm/s   # a Biot number of 3; try 1.4 cm/s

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
