# Three adiabatic beds, cooled between them by cold synthesis gas. The rate law is in fugacities,
# and diffusion in the pellets is solved. 'split' is the share of the gas that goes to the quenches;
# docs/recipes.md finds the best one. The converter's sizes and flows are illustrative.
format: 1
name: Ammonia converter of three quenched beds
source: Kinetics of Dyson and Simon (1968); equilibrium constant of Gillespie and Beattie (1930)

parameters:
  total: 6000 mol/s
  split: 40 %

species: {N2: {}, H2: {}, NH3: {}, CH4: {}, Ar: {}}

kinetics:
  units: {rate: kmol/(m^3*h), pressure: atm, energy: cal/mol}
  basis: bed
  define:
    k: 1.7698e15 * exp(-40765/(R*T))
    Ka: 10^(2.6899 + 2001.6/T - 2.691122*log10(T) - 5.519265e-5*T + 1.848863e-7*T^2)
  reactions:
    - equation: 0.5 N2 + 1.5 H2 <=> NH3
      rate: k * (Ka^2 * f(N2) * f(H2)^1.5 / f(NH3) - f(NH3) / f(H2)^1.5)

pellet:
  shape: sphere
  diameter: 6 mm
  porosity: 0.5
  tortuosity: 3

gas:
  equation-of-state: peng-robinson

bed:   # what the three share
  diameter: 2.4 m
  porosity: 0.4
  energy: adiabatic
  pressure-drop: ergun

beds:
  - volume: 5 m^3
  - volume: 9 m^3
    quench:
      temperature: 420 K
      molar-flow: $split * $total / 2
      composition: {N2: 22 %, H2: 66 %, NH3: 3 %, CH4: 6 %, Ar: 3 %}
  - volume: 14 m^3
    quench:
      temperature: 420 K
      molar-flow: $split * $total / 2
      composition: {N2: 22 %, H2: 66 %, NH3: 3 %, CH4: 6 %, Ar: 3 %}

feed:
  temperature: 690 K
  pressure: 200 atm
  molar-flow: (1 - $split) * $total
  composition: {N2: 22 %, H2: 66 %, NH3: 3 %, CH4: 6 %, Ar: 3 %}
