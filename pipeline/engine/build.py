"""From a design to its graph, in order."""

import networkx as nx

from pipeline.core.declarations import Take
from pipeline.core.kinds import Force, Power, Torque, kind
from pipeline.design.model import Design, Item
from pipeline.design.problems import Problem
from pipeline.engine.expressions import abandon, bind, infer_kind
from pipeline.engine.graph import Graph, Node, Origin
from pipeline.engine.names import Names
from pipeline.engine.quantities import quantity_node
from pipeline.engine.query import has_stale_steps, holds, reached, surely_holds
from pipeline.engine.scope import Machine, Scope
from pipeline.engine.search import reachable
from pipeline.engine.verdicts import judging_nodes

_LONGEST_LOOP_SHOWN = 12
_LOADS = (kind(Force), kind(Torque), kind(Power))


def build(design: Design, earlier: Graph | None = None) -> Graph:
    """Never raises for a faulty design: the faults are in the graph's `problems`.

    An `earlier` graph with no problems saves work if its design has the same outline.
    """
    machine = Machine(design)
    _omit_sections(machine)
    outline = machine.outline()
    earlier = earlier if earlier and earlier.outline == outline else None
    nodes = _copied(earlier.nodes, machine) if earlier else _quantity_nodes(machine)
    problems: list[Problem | None] = []
    names = Names({name: node for name, node in nodes.items() if node.quantity})
    for node in nodes.values():
        if node.term is not None:
            problems.append(bind(node, names, design))
    _drop_derived(nodes)
    _work_out_at_rest(machine, nodes)
    if not earlier:
        problems += [problem for scope in machine.scopes.values() for problem in _banned(scope)]
        nodes |= {node.name: node for scope in machine.scopes.values() for node in judging_nodes(scope)}
    if earlier and all(node.arguments == earlier.nodes[name].arguments for name, node in nodes.items()):
        edges, order = earlier.edges, [node.name for node in earlier.order]
    else:
        edges = _edges(nodes)
        try:
            order = list(nx.topological_sort(edges))
        except nx.NetworkXUnfeasible:
            problems += _break_loops(nodes, edges)
            edges = _edges(nodes)
            order = list(nx.topological_sort(edges))
    for node in map(nodes.__getitem__, order):
        if node.quantity and (node.term is not None or node.quantity.like):
            problems.append(infer_kind(node, nodes, design))
    return Graph(nodes, edges, [nodes[name] for name in order], [problem for problem in problems if problem], outline)


def _omit_sections(machine: Machine) -> None:
    _omit_once(machine)
    if any(map(has_stale_steps, machine.scopes.values())):
        for scope in machine.scopes.values():
            scope.steps, scope.answers = {}, {}
        _omit_once(machine)


def _omit_once(machine: Machine) -> None:
    """What the file states is kept, so that it is reported as unused."""
    for scope in machine.scopes.values():
        unused = (name for condition, names in scope.type.sections if not holds(condition, scope) for name in names)
        scope.omitted = frozenset(unused).difference(scope.item.entries)


def _quantity_nodes(machine: Machine) -> dict[str, Node]:
    nodes: dict[str, Node] = {}
    for scope in machine.scopes.values():
        # A look-up is an item of its own, whose result has this name.
        left_out = scope.omitted.union(
            name for name, each in scope.item.entries.items() if isinstance(each.value, Item)
        )
        for name, quantity in scope.type.quantities.items():
            if name not in left_out:
                node = quantity_node(scope, quantity)
                nodes[node.name] = node
    for node in nodes.values():
        if node.origin is Origin.GATHERED and not any(take.forces for take in _takes(node)):
            node.arguments = tuple(name for name in node.arguments if nodes[name].origin is not Origin.ABSENT)
    return nodes


def _drop_derived(nodes: dict[str, Node]) -> None:
    """A torque that is worked out from the train's own loads is no further load on it."""
    for node in filter(_is_independent, nodes.values()):
        node.arguments = tuple(name for name in node.arguments if not _comes_from_train(name, nodes))


def _work_out_at_rest(machine: Machine, nodes: dict[str, Node]) -> None:
    for scope in machine.scopes.values():
        for stated, resting in scope.type.resting.items():
            if scope.has(resting):
                from pipeline.engine.named_loads import work_out_at_rest

                work_out_at_rest(nodes[scope.full(resting)], nodes[scope.full(stated)], nodes)


def _comes_from_train(start: str, nodes: dict[str, Node]) -> bool:
    def is_load(name: str) -> bool:
        node = nodes[name]
        return node.kind in _LOADS and bool(node.scope.type.mounts or node.scope.given("from"))

    return is_load(start) or any(map(is_load, reachable([start], lambda name: nodes[name].arguments)))


def _is_independent(node: Node) -> bool:
    return node.origin is Origin.GATHERED and any(take.independent for take in _takes(node))


def _takes(node: Node) -> list[Take]:
    return [each for each in node.quantity.alternatives if isinstance(each, Take)] if node.quantity else []


def _copied(earlier: dict[str, Node], machine: Machine) -> dict[str, Node]:
    """Every node, from a design that differs only in its numbers and expressions."""
    nodes = {}
    for name, node in earlier.items():
        scope = machine.scopes[node.scope.name]
        afresh = node.quantity if node.stated or _is_independent(node) else None
        nodes[name] = quantity_node(scope, afresh) if afresh else node.copied_to(scope)
    return nodes


def _banned(scope: Scope) -> list[Problem]:
    bans = [ban for ban in scope.type.bans if surely_holds(ban.condition, scope)]
    return [Problem(f"{scope.name} {ban.message}", scope.place_of(ban.at)) for ban in bans]


def _edges(nodes: dict[str, Node]) -> "nx.DiGraph[str]":
    edges: nx.DiGraph[str] = nx.DiGraph()
    edges.add_nodes_from(nodes)
    edges.add_edges_from([(parent, name) for name, node in nodes.items() for parent in _parents(node)])
    return edges


def _parents(node: Node) -> tuple[str, ...]:
    if node.quantity and node.quantity.like and node.origin is not Origin.ABSENT:
        return (*node.arguments, *node.causes, node.scope.full(node.quantity.like))
    return node.arguments + node.causes


def _break_loops(nodes: dict[str, Node], edges: "nx.DiGraph[str]") -> list[Problem]:
    """Reports each loop once, and leaves what is in it without a value."""
    problems = []
    for component in nx.strongly_connected_components(edges):
        start = min(component)
        if len(component) == 1 and not edges.has_edge(start, start):
            continue
        start = min((name for name in component if nodes[name].origin is Origin.EXPRESSION), default=start)
        cycle = edges.subgraph(component)
        path = nx.shortest_path(cycle, min(cycle.successors(start)), start)
        problems.append(_loop_problem([nodes[name] for name in (start, *path[:-1])]))
        for name in component:
            abandon(nodes[name], "")
            nodes[name].origin, nodes[name].stated = Origin.ABSENT, False
    return problems


def _loop_problem(loop: list[Node]) -> Problem:
    first = loop[0]
    if first.origin is Origin.EXPRESSION and first.quantity:
        chain = _chain([first.name, *(node.name for node in reversed(loop[1:]))], " needs ")
        return Problem(f"{first.name} depends on itself: {chain}", first.scope.place_of(first.quantity.name))
    # One loop of links makes several loops of quantities. Following the link gives one message for them all.
    links = [cause.rpartition(".")[2] for node in loop for cause in node.causes]
    start = min((node.scope for node in loop), key=lambda scope: scope.item.place)
    members = {node.scope.name for node in loop}
    link = next((each for each in links if any(to.name in members for to in reached(start, each))), "")
    ring = {start.name: start}
    while (ahead := reached(next(reversed(ring.values())), link)) and ahead[0].name not in ring:
        ring[ahead[0].name] = ahead[0]
    chain = _chain(list(ring), " → ")
    return Problem(f"`{link}` goes round in a loop that no source drives: {chain}", start.place_of(link))


def _chain(names: list[str], arrow: str) -> str:
    shown = names if len(names) <= _LONGEST_LOOP_SHOWN else [*names[:_LONGEST_LOOP_SHOWN], "…"]
    return arrow.join([*shown, names[0]])
