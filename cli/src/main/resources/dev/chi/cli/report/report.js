// Draws each .chart element from the JSON in its data-chart attribute. Names reach the page only as text.
(() => {
  "use strict";
  const DASHES = ["solid", "dashed", "dotted"];
  const MOST_LABELED_BARS = 12;
  const threeDigits = (value) => Number(value.toPrecision(3));
  const grouped = (value) => value.toLocaleString("en-US");
  const compact = new Intl.NumberFormat("en-US", { notation: "compact", maximumSignificantDigits: 3 }).format;

  function time(seconds) {
    const units = [[1, "s"], [1e-3, "ms"], [1e-6, "µs"]];
    const [size, unit] = units.find(([size]) => seconds >= 0.9995 * size) ?? [1e-9, "ns"];
    return `${grouped(threeDigits(seconds / size))} ${unit}`;
  }

  // As in HdrHistogram's own plot, a percentile p stands at 1 / (1 - p) on a logarithmic axis.
  const percentile = (inverse) => `${Number((100 - 100 / inverse).toFixed(Math.max(0, Math.log10(inverse) - 0.5)))}%`;

  // Logarithms are taken here, so that every tick falls on a power of ten.
  const SCALES = {
    category: { format: String, axis: { type: "category" } },
    count: { format: (value) => grouped(Math.round(value)), tick: compact, axis: { minInterval: 1 } },
    integer: { format: String, axis: { minInterval: 1, scale: true } },
    ratio: { format: (value) => `${threeDigits(value)}×` },
    seconds: { format: time, logarithmic: true },
    percentile: { format: percentile, logarithmic: true },
  };
  const plotted = (scale, value) => (scale.logarithmic ? Math.log10(value) : value);
  const unplotted = (scale, value) => (scale.logarithmic ? 10 ** value : value);

  function element(tag, className, ...children) {
    const made = document.createElement(tag);
    made.className = className;
    made.append(...children);
    return made;
  }

  function theme() {
    const style = getComputedStyle(document.documentElement);
    const read = (name) => style.getPropertyValue(`--${name}`).trim();
    return { text: read("text"), muted: read("muted"), rule: read("rule"), card: read("card"), series: read("series").split(" ") };
  }

  const colorOf = (series, colors) => (series.color < 0 ? colors.muted : colors.series[series.color % colors.series.length]);

  function swatch(series, colors) {
    const line = element("span", "swatch");
    line.style.borderTopColor = colorOf(series, colors);
    line.style.borderTopStyle = DASHES[series.dash % DASHES.length];
    return line;
  }

  function axis(spec, scale, colors, horizontal) {
    const decades = { interval: 1, min: ({ min }) => Math.floor(min), max: ({ min, max }) => Math.max(Math.ceil(max), Math.floor(min) + 1) };
    return {
      type: "value",
      ...(scale.logarithmic ? decades : scale.axis),
      name: spec.label,
      nameLocation: horizontal ? "middle" : "end",
      nameGap: horizontal ? 28 : 12,
      nameTextStyle: { color: colors.muted, align: horizontal ? "center" : "left" },
      axisLabel: { color: colors.muted, hideOverlap: true, formatter: (value) => (scale.tick ?? scale.format)(unplotted(scale, value)) },
      axisLine: { onZero: false, show: horizontal, lineStyle: { color: colors.muted } },
      axisTick: { show: false },
      splitLine: { show: spec.scale !== "category", lineStyle: { color: colors.rule } },
    };
  }

  // A point may carry the two ends of an interval. One that dwarfs the values is cut off, and ends in an arrow.
  function ceilingOf(spec) {
    const points = spec.series.flatMap((series) => series.points);
    if (!points.some((point) => point.length > 2)) return undefined;
    const highest = (column) => Math.max(...points.map((point) => point[column] ?? point[1]));
    const top = Math.min(highest(3), 1.5 * highest(1));
    const step = 10 ** Math.floor(Math.log10(top)) / 2;
    return Math.ceil(top / step) * step;
  }

  function intervals(series, ceiling) {
    const cap = { symbol: "rect", symbolSize: [12, 1.5] };
    const data = series.points.filter((point) => point.length > 2).map(([across, , low, high]) => [
      { coord: [across, low], ...cap },
      { coord: [across, Math.min(high, ceiling)], ...(high > ceiling ? { symbol: "arrow", symbolSize: 8 } : cap) },
    ]);
    return { data, silent: true, label: { show: false }, lineStyle: { type: "solid", width: 1.5 } };
  }

  function options(spec, colors, width) {
    const [x, y] = [SCALES[spec.x.scale], SCALES[spec.y.scale]];
    const bars = spec.x.scale === "category";
    const ceiling = ceilingOf(spec);
    const tooltip = (hits) =>
      element("div", "", `${spec.x.label}: ${x.format(unplotted(x, hits[0].value[0]))}`, ...hits.map((hit) => {
        const series = spec.series[hit.seriesIndex];
        const [, , low, high] = series.points[hit.dataIndex];
        const interval = low === undefined ? "" : ` (${y.format(low)} to ${y.format(high)})`;
        return element("div", "", swatch(series, colors), `${series.name}: ${y.format(unplotted(y, hit.value[1]))}${interval}`);
      }));
    return {
      animation: false,
      textStyle: { fontFamily: "system-ui, sans-serif" },
      grid: { left: 10, right: 26, top: 32, bottom: 26, containLabel: true },
      xAxis: axis(spec.x, x, colors, true),
      yAxis: { max: ceiling, ...axis(spec.y, y, colors, false) },
      legend: { show: false },
      tooltip: { trigger: "axis", confine: true, formatter: tooltip, backgroundColor: colors.card, borderColor: colors.rule, textStyle: { color: colors.text, fontSize: 13 } },
      series: spec.series.map((series) => ({
        name: series.name,
        type: bars ? "bar" : "line",
        data: series.points.map(([across, up]) => [bars ? String(across) : plotted(x, across), plotted(y, up)]),
        color: colorOf(series, colors),
        step: series.shape === "steps" && "end",
        showSymbol: series.shape === "marks" || series.points.length === 1,
        symbol: series.dash === 0 ? "circle" : "emptyCircle",
        symbolSize: 6,
        lineStyle: { type: DASHES[series.dash % DASHES.length], width: series.color < 0 ? 1 : 2 },
        markLine: intervals(series, ceiling),
        barMaxWidth: 70,
        label: {
          show: bars && series.points.length <= MOST_LABELED_BARS,
          position: "top",
          color: colors.text,
          fontSize: 11,
          formatter: ({ value }) => (value[1] === 0 ? "" : (width / series.points.length < 65 ? compact : grouped)(value[1])),
        },
      })),
    };
  }

  function legend(chart, spec, colors) {
    return spec.series.map((series) => {
      const button = element("button", "", swatch(series, colors), series.name);
      const show = (shown) => {
        button.setAttribute("aria-pressed", shown);
        chart.dispatchAction({ type: shown ? "legendSelect" : "legendUnSelect", name: series.name });
      };
      button.setAttribute("aria-pressed", true);
      button.addEventListener("click", () => show(button.getAttribute("aria-pressed") === "false"));
      return button;
    });
  }

  for (const place of document.querySelectorAll(".chart")) {
    const spec = JSON.parse(place.dataset.chart);
    const chart = echarts.init(place, null, { renderer: "svg" });
    const keys = element("div", "legend");
    place.after(keys);
    const draw = () => {
      const colors = theme();
      chart.setOption(options(spec, colors, place.clientWidth), true);
      keys.replaceChildren(...(spec.series.length > 1 ? legend(chart, spec, colors) : []));
    };
    draw();
    new ResizeObserver(() => chart.resize()).observe(place);
    matchMedia("screen and (prefers-color-scheme: dark)").addEventListener("change", draw);
  }
})();
