# The simplest case: how much catalyst converts 97 % of A?
# Every dimensional value carries its unit. 'thiele check' shows how each was understood.
format: 1
name: First-order reaction, isothermal bed
source: Rawlings and Ekerdt, Chemical Reactor Analysis and Design Fundamentals, chapter 7

species:   # every species, inert ones included; {} where nothing more is needed
  A: {}
  B: {}

kinetics:
  units: {rate: mol/(cm^3*s), concentration: mol/cm^3}   # the units that the formulas are written in
  basis: pellet   # a rate per volume must say of what: pellet or bed
  define:   # named numbers and formulas, for the rates below
    k: 2.61
  reactions:
    - equation: A -> B
      rate: k * c(A)   # c(A), p(A), y(A) and T are local to the point in the pellet

pellet:
  shape: sphere   # or cylinder, slab, ring
  radius: 0.3 cm
  density: 0.85 g/cm^3
  diffusivity: 0.007 cm^2/s   # effective; or by species, as in {A: ..., default: ...}

bed:   # with no length, volume or catalyst-mass, it ends at the target
  density: 0.6 g/cm^3
  energy: isothermal   # or adiabatic, wall, coolant
  pressure-drop: none   # or ergun

feed:
  temperature: 450 K
  pressure: 1.5 atm
  flows: {A: 12 mol/s}

target:
  conversion: {A: 97 %}
