# The figures that catalogue tables may hold, and the results that every family reports.
# Facts that only one rule file needs are declared in that file.
format: 1
title: Quantities
quantities:
  drive_torque:         {title: Drive torque, symbol: T, unit: Nm, reported_as: drive_torque_nm}
  drive_power:          {title: Drive power, symbol: P, unit: kW}
  rated_power:          {title: Power at the rated point, symbol: P_N, unit: kW}
  top_speed:            {title: Top speed, symbol: n_top, unit: rpm}
  required_torque:      {title: Required rated torque, symbol: T_req, unit: Nm, reported_as: required_torque_nm}
  required_peak_torque: {title: Required peak torque, symbol: T_max_req, unit: Nm, reported_as: required_peak_torque_nm}
  resulting_factor:     {title: Resulting service factor, symbol: S_res, reported_as: resulting_service_factor}
  first_pick:           {title: The maker's first pick, type: text, reported_as: first_pick}
  table_factor:         {title: Service factor from the table, symbol: S_table, usual: 0.5 to 5}
  table_temperature_factor: {title: Temperature factor from the table, symbol: S_t_table, usual: 0.5 to 5}
  start_factor:         {title: Start factor, symbol: S_Z, usual: 0.5 to 5}
  shock_factor:         {title: Shock factor, symbol: S_A, usual: 0.5 to 5}
  power_per_100:        {title: Power at 100 rpm, symbol: P_100, unit: kW/100rpm}
  listed_class:         {title: Listed load class, like: load_class}
  nominal_speed:        {title: Speed class of the motor, symbol: n_0, unit: rpm}
  frame_shaft:          {title: Shaft of this motor frame, symbol: d_frame, unit: mm}
  frame_shaft_length:   {title: Shaft length of this motor frame, unit: mm}
  key_width:            {title: Key width, symbol: b, unit: mm}
  key_height:           {title: Key height, symbol: h, unit: mm}
  inch_key_width:       {title: Key width in inches, symbol: b, unit: in, fraction: yes}
  inch_key_height:      {title: Key height in inches, symbol: h, unit: in, fraction: yes}
  inch_shaft:           {title: Inch shaft, type: yes/no, reported_as: inch_shaft}
  shaft_inches:         {title: Shaft diameter in inches, symbol: d, unit: in, fraction: yes}
  keyway_depth_shaft:   {title: Keyway depth in the shaft, symbol: t_1, unit: mm}
  keyway_depth_hub:     {title: Keyway depth in the hub, symbol: t_2, unit: mm}

  # What is under test. Couplewise fills these in.
  asked_by_name:  {title: Family asked for by name, type: yes/no}
  is_installed:   {title: An installed size is being checked, type: yes/no, reported_as: installed}
  coupling.size:  {title: Size, type: text}
  element.name:   {title: Element, type: text}
  hub.name:       {title: Hub, type: text}
  shaft.side:     {title: Shaft, type: text}
  shaft.diameter: {title: Shaft diameter, symbol: d, unit: mm}

  coupling.rated_torque:       {title: Rated torque, symbol: T_KN, unit: Nm, reported_as: rated_torque_nm, with_size: rises, limit: yes}
  coupling.power_per_100:      {title: Rated power at 100 rpm, symbol: P_100_max, unit: kW/100rpm, with_size: rises}
  coupling.max_torque:         {title: Largest torque, symbol: T_Kmax, unit: Nm, with_size: rises, at_least: coupling.rated_torque, limit: yes, reported_as: max_torque_nm}
  coupling.alternating_torque: {title: Permitted alternating torque, symbol: T_z, unit: Nm, with_size: rises, limit: yes}
  coupling.max_speed:          {title: Speed limit, symbol: n_max, unit: rpm, with_size: falls, limit: yes, reported_as: max_speed_rpm}
  coupling.max_radial:         {title: Radial limit, symbol: ΔK_r, unit: mm, limit: yes, reported_as: max_radial_mm}
  coupling.max_axial:          {title: Axial limit, symbol: ΔK_a, unit: mm, limit: yes, reported_as: max_axial_mm}
  coupling.max_axial_closing:  {title: Axial limit when the gap closes, symbol: ΔK_a_minus, unit: mm, limit: yes}
  coupling.max_angular:        {title: Angular limit, symbol: ΔK_w, unit: °, limit: yes, reported_as: max_angular_deg}
  coupling.angular_gap:        {title: Difference in the gap at the angular limit, unit: mm}
  coupling.stiffness:          {title: Dynamic torsional stiffness, symbol: C, unit: Nm/rad, with_size: rises}
  coupling.stiffness_per_degree: {title: Dynamic torsional stiffness per degree, symbol: C_deg, unit: Nm/°, with_size: rises}
  coupling.static_stiffness:   {title: Static torsional stiffness, symbol: C_stat, unit: Nm/°, with_size: rises}
  coupling.damping:            {title: Relative damping, symbol: Ψ}
  coupling.inertia:            {title: Inertia of the coupling, symbol: J_K, unit: kg·m², with_size: rises}
  coupling.half_inertia:       {title: Inertia of one coupling half, symbol: J_half, unit: kg·m²}
  coupling.outer_diameter:     {title: Outer diameter, symbol: D, unit: mm, order: coupling, with_size: rises, reported_as: outer_diameter_mm}
  coupling.overall_length:     {title: Overall length, unit: mm, order: coupling, reported_as: length_mm}
  coupling.gap:                {title: Gap between the hubs, unit: mm, order: coupling, reported_as: gap_mm}
  coupling.design:             {title: Design, type: text, reported_as: design}
  coupling.min_gap:            {title: Shortest gap between the shaft ends, unit: mm, range: from 0, reported_as: gap_min_mm, lower_limit: yes}
  coupling.max_gap:            {title: Longest gap between the shaft ends, unit: mm, at_least: coupling.min_gap, reported_as: gap_max_mm}
  coupling.stock_gaps:         {title: Gaps of the stock spacers, type: list, unit: mm}
  coupling.runs_vertical:      {title: May run on vertical shafts, type: yes/no}
  coupling.grease_mass:        {title: Grease, unit: kg}
  coupling.mass:               {title: Mass, unit: kg, order: coupling, with_size: rises, reported_as: mass_kg}
  coupling.element_mass:       {title: Mass of the element, unit: kg}
  coupling.flange_mass:        {title: Mass of one flange, unit: kg}
  coupling.mixed_length:       {title: Overall length with one bored and one bush flange, unit: mm}
  coupling.hub_diameter:       {title: Hub diameter, unit: mm, reported_as: hub_diameter_mm}
  coupling.hub_material:       {title: Standard hub material, type: text}
  coupling.spider_bore:        {title: Bore of the spider, unit: mm}
  coupling.dimension_d2:       {title: Dimension d2, unit: mm}
  coupling.dimension_l2:       {title: Dimension l2, unit: mm}
  coupling.dimension_l3:       {title: Dimension l3, unit: mm}
  coupling.dimension_s:        {title: Dimension s, symbol: s, unit: mm}

  element.min_temperature:       {title: Lowest temperature, symbol: ϑ_min, unit: °C, range: -273 to 1000, at_least: element.min_brief_temperature, limit: yes}
  element.max_temperature:       {title: Highest temperature, symbol: ϑ_max, unit: °C, range: -273 to 1000, at_least: element.min_temperature, limit: yes}
  element.min_brief_temperature: {title: Lowest temperature for a short time, unit: °C, range: -273 to 1000}
  element.max_brief_temperature: {title: Highest temperature for a short time, unit: °C, range: -273 to 1000, at_least: element.max_temperature}
  element.oil_resistant:         {title: Element resists oil, type: yes/no}
  element.fire_resistant:        {title: Element resists fire, type: yes/no}
  element.atex_rated:            {title: Element suits explosive atmospheres, type: yes/no}
  element.material:              {title: Material, type: text}
  # What the maker says the family is like. rules/common/traits fills in what follows from the type.
  element.coupling_type:         {title: Type as catalogued, like: coupling_type}
  element.torsionally_stiff:     {title: Torsionally stiff as catalogued, type: yes/no}
  element.needs_grease:          {title: Needs grease as catalogued, type: yes/no}
  element.fail_safe:             {title: Drives without its element as catalogued, type: yes/no}
  element.changed_in_place:      {title: Element changed without moving the hubs as catalogued, type: yes/no}
  element.takes_spacer:          {title: Takes a spacer, type: yes/no, trait: yes, reported_as: takes_spacer}

  hub.kind:            {title: Kind of this hub, like: hub}
  hub.description:     {title: Hub type, type: text, order: each hub}
  hub.bush:            {title: Bush, type: text, order: each hub}
  hub.veco_code:       {title: VECO code, type: text, order: each hub}
  hub.min_bore:        {title: Smallest bore, symbol: d_min, unit: mm, range: from 0, limit: yes, lower_limit: yes}
  hub.max_bore:        {title: Largest bore, symbol: d_max, unit: mm, with_size: rises, at_least: hub.min_bore, limit: each kind of hub, reported_as: max_bore_mm}
  hub.min_bore_inch:   {title: Smallest inch bore, symbol: d_min, unit: in, fraction: yes, range: from 0, limit: yes, lower_limit: yes}
  hub.max_bore_inch:   {title: Largest inch bore, symbol: d_max, unit: in, fraction: yes, with_size: rises, at_least: hub.min_bore_inch, limit: yes}
  hub.bores:           {title: Stocked bores, symbol: stocked bores, type: list, unit: mm, limit: yes}
  hub.shallow_bores:   {title: Bores with a shallow keyway, type: list, unit: mm}
  hub.length:          {title: Hub length, symbol: l, unit: mm, reported_as: hub_length_mm}
  hub.flange_length:   {title: Flange length, symbol: l_flange, unit: mm}
  hub.diameter:        {title: Diameter of this hub, unit: mm}
  hub.friction_torque: {title: Friction torque of the hub, symbol: T_R, unit: Nm, limit: yes}
  # These three are for a coupling with two such hubs; a mixed pair takes the mean.
  hub.overall_length:  {title: Overall length, unit: mm, order: mean of both hubs}
  hub.gap:             {title: Gap between the hubs, unit: mm, order: mean of both hubs}
  hub.coupling_mass:   {title: Mass, unit: kg, order: mean of both hubs}
  hub.dimension_l2:    {title: Hub dimension l2, unit: mm}
  hub.dimension_b:     {title: Hub dimension B, unit: mm}
  hub.dimension_h:     {title: Hub dimension H, unit: mm}
  hub.dimension_j:     {title: Hub dimension J, unit: mm}
  hub.dimension_k:     {title: Hub dimension K, unit: mm}
  hub.dimension_n:     {title: Hub dimension N, unit: mm}
  hub.dimension_o:     {title: Hub dimension O, unit: mm}
  hub.dimension_p:     {title: Hub dimension P, unit: mm}
  hub.dimension_d:     {title: Hub dimension D, unit: mm}
  hub.dimension_x:     {title: Hub dimension X, unit: mm}
  hub.dimension_y:     {title: Hub dimension Y, unit: mm}
  hub.dimension_ab:    {title: Hub dimension AB, unit: mm}
