# An industrial converter: many tubes in boiling water, with a feed in mass flows.
format: 1
name: Methanol synthesis in cooled tubes
source: Kinetics of Vanden Bussche and Froment (1996); data from github.com/santiago-salas-v/walas

species: {CO: {}, CO2: {}, H2: {}, H2O: {}, CH3OH: {}, CH4: {}, N2: {}}

kinetics:
  units: {rate: mol/(kg*s), pressure: bar}
  define:
    K1: 10^(3066/T - 10.592)
    Kw: 10^(2073/T - 2.029)
    sites: >
      1 + 3453.38 * p(H2O)/p(H2) + 0.499 * exp(17197/(R*T)) * sqrt(p(H2))
      + 6.62e-11 * exp(124119/(R*T)) * p(H2O)
  reactions:
    - equation: CO2 + 3 H2 <=> CH3OH + H2O
      rate: 1.07 * exp(36696/(R*T)) * (p(CO2)*p(H2) - p(H2O)*p(CH3OH)/(K1*p(H2)^2)) / sites^3
    - equation: CO2 + H2 <=> CO + H2O
      rate: 1.22e10 * exp(-94765/(R*T)) * (p(CO2) - Kw*p(H2O)*p(CO)/p(H2)) / sites

pellet:
  model: ideal
  shape: sphere
  diameter: 5.4 mm

gas:
  viscosity: 1.7e-5 Pa*s

bed:
  tubes: 1620
  diameter: 0.04 m
  length: 7 m
  density: 1190 kg/m^3
  porosity: 0.285   # with the bed's density, this gives the pellet's
  energy: wall
  wall: {temperature: 505.03 K, heat-transfer: 118.44 W/(m^2*K)}
  pressure-drop: ergun

feed:
  temperature: 225 degC
  pressure: 69.7 bar
  flows:
    CO: 10727.9 kg/h
    CO2: 23684.2 kg/h
    H2: 9586.5 kg/h
    H2O: 108.8 kg/h
    CH3OH: 756.7 kg/h
    CH4: 4333.1 kg/h
    N2: 8085.6 kg/h

key-reactant: CO
